/** A JSON value: text that is ready, or a container whose children are still to be converted. */
export type JsonValue<T> = string | { members: readonly T[] } | { members: readonly T[]; keys: readonly string[] };

/** Writes the JSON of a tree of any depth. `convert` gives keys as JSON strings, in quotes. */
export function writeJson<T>(root: T, indent: boolean, convert: (source: T) => JsonValue<T>): string {
  const open: { members: readonly T[]; keys: readonly string[] | undefined; next: number }[] = [];
  const newline = (): string => (indent ? `\n${'  '.repeat(open.length)}` : '');
  let text = '';
  for (let source = root; ; ) {
    const value = convert(source);
    if (typeof value === 'string') text += value;
    else {
      const keys = 'keys' in value ? value.keys : undefined;
      text += keys ? '{' : '[';
      open.push({ members: value.members, keys, next: 0 });
    }
    let top = open.at(-1);
    for (; top && top.next === top.members.length; top = open.at(-1)) {
      open.pop();
      text += (top.next > 0 ? newline() : '') + (top.keys ? '}' : ']');
    }
    if (!top) return text;
    text += (top.next > 0 ? ',' : '') + newline();
    if (top.keys) text += top.keys[top.next] + (indent ? ': ' : ':');
    source = top.members[top.next++];
  }
}
