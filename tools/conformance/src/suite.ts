export type Outcome =
  | { status: 'passed' }
  /** `reason` says what went wrong, in a line. */
  | { status: 'failed'; reason: string }
  /** Skips are counted by `reason`, so keep it to a few fixed phrases. */
  | { status: 'skipped'; reason: string };

export interface TestCase {
  /** Unique in the suite, without white space. */
  id: string;
  /** Results are also summed for each group, such as "XSD 1.0, NIST". */
  group?: string;
  /** A throw counts as a failure. */
  run(): Outcome | Promise<Outcome>;
}

/** What each module in suites/ exports as `suite`. */
export interface Suite {
  /** The name of its archive in ../shared/suites, and of the folder inside. */
  archive: string;
  /** Its own flags, each of which takes a value. */
  flags?: readonly string[];
  cases(folder: string, flags: Record<string, string | undefined>): Iterable<TestCase> | AsyncIterable<TestCase>;
}

export const PASSED: Outcome = { status: 'passed' };
export const failed = (reason: string): Outcome => ({ status: 'failed', reason });
export const skipped = (reason: string): Outcome => ({ status: 'skipped', reason });
