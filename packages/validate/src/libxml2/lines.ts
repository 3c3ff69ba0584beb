import type { Finding } from './protocol.js';

/** libxml2 keeps an element's line in 16 bits, and the root of a transcript is on line 2. */
const MAX_GROUPS = 65_000;
const FIRST_LINE = 2;
const LINE_END = 0x0a;
const SPACE = 0x20;

export interface LineFinding extends Finding {
  line: number;
}

/**
 * Validates a transcript and tells the element of each finding. Where there are more elements than libxml2 can count
 * lines, they share lines in groups, and the groups that have findings are split for another run until each is one.
 */
export function locateFindings(transcript: Uint8Array, validate: () => LineFinding[]): Finding[] {
  const offsets: number[] = [];
  for (let at = transcript.indexOf(LINE_END); at >= 0; at = transcript.indexOf(LINE_END, at + 1)) offsets.push(at);
  const elements: (number | undefined)[] = [];
  let ranges: [start: number, end: number][] = [[0, offsets.length]];
  let open: number[] | undefined;
  for (;;) {
    // A range takes two lines or more, and one for the elements after it; those that find no room wait for a later run.
    const taken = ranges.slice(0, MAX_GROUPS / 4);
    const share = Math.floor(MAX_GROUPS / taken.length) - 1;
    const starts = new Set([0]);
    for (const [start, end] of taken) {
      const size = Math.ceil((end - start) / share);
      for (let element = start; element < end; element += size) starts.add(element);
      starts.add(end);
    }
    const bounds = [...starts.add(offsets.length)];
    for (const [element, offset] of offsets.entries()) transcript[offset] = starts.has(element) ? LINE_END : SPACE;

    const findings = validate();
    const next = new Map<number, number>();
    open = (open ?? [...findings.keys()]).filter((index) => {
      const group = findings[index].line - FIRST_LINE;
      if (!(group >= 0 && group < bounds.length - 1)) return false;
      elements[index] = bounds[group];
      if (bounds[group + 1] - bounds[group] === 1) return false;
      next.set(bounds[group], bounds[group + 1]);
      return true;
    });
    if (open.length === 0) return findings.map((finding, index) => ({ ...finding, element: elements[index] }));
    ranges = [...next].sort(([a], [b]) => a - b);
  }
}

/** For a transcript that was left as it is. */
export function elementOnLine(line: number): number | undefined {
  return line >= FIRST_LINE && line < MAX_GROUPS ? line - FIRST_LINE : undefined;
}
