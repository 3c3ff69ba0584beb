import { existsSync, readFileSync } from 'node:fs';

/** Reads known-failures/NAME.txt: on each line a test's id, then why it fails. "#" starts a comment. */
export function readKnownFailures(suite: string): Set<string> {
  const url = new URL(`../known-failures/${suite}.txt`, import.meta.url);
  const ids = new Set<string>();
  for (const line of existsSync(url) ? readFileSync(url, 'utf8').split('\n') : []) {
    const [id, reason] = line.trim().split(/\s+/);
    if (id === '' || id.startsWith('#')) continue;
    if (reason === undefined) throw new Error(`known-failures/${suite}.txt gives no reason for ${id}`);
    ids.add(id);
  }
  return ids;
}
