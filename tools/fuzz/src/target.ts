import { XmlError } from '@xylem/base';
import type { Random } from './random.js';

export interface Verdict {
  /** What is compared, such as `malformed`. */
  outcome: string;
  /** The first error, if any. */
  message?: string;
}

/** A kind of case in which Xylem differs from libxml2 and is right to. */
export interface Disagreement<Case> {
  reason: string;
  covers(input: Case, ours: Verdict, theirs: Verdict): boolean;
}

export interface Target<Case = unknown> {
  /** The number of cases in a default run. */
  count: number;
  generate(random: Random): Case;
  /** Whatever this throws is a find. */
  xylem(input: Case): Verdict | Promise<Verdict>;
  /** Gives nothing for a case that libxml2 must not or cannot judge. */
  libxml2?(input: Case, libxml: Libxml): Verdict | undefined;
  accepted: Disagreement<Case>[];
}

export interface Libxml {
  parseXml(text: string, options: Record<string, boolean>): LibxmlDocument;
}

export interface LibxmlDocument {
  errors: LibxmlError[];
  validationErrors: LibxmlError[];
  validate(schema: LibxmlDocument): boolean;
  get(path: string): { find(path: string, namespaces: Record<string, string>): unknown };
}

export interface LibxmlError extends Error {
  /** 1 is a warning, 2 an error and 3 a fatal error. */
  level: number;
}

/** The verdict for an `XmlError`. Any other error goes on its way, as a find. */
export function refusal(outcome: string, error: unknown): Verdict {
  if (!(error instanceof XmlError)) throw error;
  const [{ code, message }] = error.diagnostics;
  return { outcome: error.kind === 'limit' ? 'limit' : outcome, message: `${code}: ${message}` };
}

export const validity = (problem: { code?: string; message: string } | undefined): Verdict =>
  problem ? { outcome: 'invalid', message: `${problem.code}: ${problem.message}` } : { outcome: 'valid' };

/** A disagreement that is known by patterns for the two verdicts, each as `outcome message`, and for the input. */
export function when(
  patterns: { ours?: RegExp; theirs?: RegExp; input?: RegExp },
  reason: string,
): Disagreement<object> {
  const fits = (pattern: RegExp | undefined, { outcome, message = '' }: Verdict): boolean =>
    pattern?.test(`${outcome} ${message}`) ?? true;
  return {
    reason,
    covers: (input, ours, theirs) =>
      fits(patterns.ours, ours) &&
      fits(patterns.theirs, theirs) &&
      (patterns.input?.test(Object.values(input).join('\n')) ?? true),
  };
}
