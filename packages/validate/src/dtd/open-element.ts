import type { Diagnostic, Position } from '@xylem/base';
import type { Recovery } from '@xylem/xsd/content-model';
import type { PathStep } from '../element-path.js';
import type { Content, Leaf, State } from './grammar.js';

/** An element whose end tag has not come yet. Its position is that of its start tag. */
export interface OpenElement extends PathStep, Position {
  readonly parent: OpenElement | undefined;
  readonly depth: number;
  readonly line: number;
  readonly column: number;
  readonly content: Content | undefined;
  state: State | undefined;
  recovery: Recovery<Leaf, string> | undefined;
  /** The last child that was in its place. */
  previous: string | undefined;
  /** What is wrong with its text is said once. */
  hasTextFault: boolean;
}

export type Place = Pick<Diagnostic, 'file' | 'line' | 'column' | 'endLine' | 'endColumn' | 'path'>;

export type Fault = (code: string, message: string, at: Place, hint?: string) => void;

/** The place of a name, with `extra` characters of markup before it. */
export function span({ file, line, column }: Position, name: string, extra: number, path: string): Place {
  return { file, line, column, endLine: line, endColumn: column && column + extra + [...name].length, path };
}
