/** Turns the names that a document gives into relative paths that are safe and distinct on any file system. */
export class FileNames {
  /** Lower-cased paths, and for a file how many have asked for its name; 0 for a folder. */
  private readonly taken = new Map<string, number>();

  /** The steps of the path. A name that is absolute or leads upwards keeps only its last step. */
  claim(name: string): string[] {
    const all = name.split(/[/\\]/);
    const escapes = all[0] === '' || /^[a-z]:/i.test(name) || all.includes('..') || all.length > 32;
    const steps = all.filter((step) => !['', '.', '..'].includes(step)).map(harmlessStep);
    const last = steps.pop() ?? 'payload';
    const folders = steps.map((_, i) => keyOf(steps.slice(0, i + 1)));
    const path = escapes || folders.some((folder) => this.taken.get(folder)) ? [] : steps;
    for (const folder of folders.slice(0, path.length)) this.taken.set(folder, 0);

    const wanted = keyOf([...path, last]);
    let file = last;
    let count = this.taken.get(wanted) || 1;
    while (this.taken.has(keyOf([...path, file]))) file = last.replace(/(?<=.)(\.[^.]*)?$/, `-${++count}$1`);
    if (this.taken.get(wanted)) this.taken.set(wanted, count);
    this.taken.set(keyOf([...path, file]), 1);
    return [...path, file];
  }
}

const keyOf = (steps: string[]): string => steps.join('/').normalize().toLowerCase();

/** Without what Windows refuses or takes for a device, control characters, and what is too long for a file name. */
function harmlessStep(step: string): string {
  const clean = step.replace(/[<>:"|?*\p{Cc}\p{Bidi_Control}]|[. ]$/gu, '_');
  const name = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i.test(clean) ? `_${clean}` : clean;
  if (new TextEncoder().encode(name).length <= 240) return name;
  return [...name].slice(0, 55).join('') + (/\.\w{1,10}$/.exec(name)?.[0] ?? '');
}
