// The generated inputs. They are seeded, and kept in .cache/bench between runs.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root: string = fileURLToPath(new URL('../../..', import.meta.url));
export const shared: string = join(root, '../shared');
export const ordersSchema: string = join(root, 'tools/bench/orders.xsd');

/** The path of a cached file or folder, which `write` creates at the path that it is given if it is not there yet. */
export function generated(name: string, write: (path: string) => void): string {
  const folder = process.env.XYLEM_BENCH_INPUTS ?? join(root, '.cache/bench');
  const path = join(folder, name);
  if (!existsSync(path)) {
    mkdirSync(folder, { recursive: true });
    write(`${path}.${process.pid}`);
    renameSync(`${path}.${process.pid}`, path);
  }
  return path;
}

/** A file of orders that is valid against `ordersSchema`. */
export function orders(megabytes: number): string {
  return generated(`orders-${megabytes}.xml`, (path) => {
    execFileSync(process.execPath, [join(root, 'tools/bench/orders.mjs'), String(megabytes), path]);
  });
}
