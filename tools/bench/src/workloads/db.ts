// Export against just iterating the rows with the same client, and the memory of a round trip. `--size` is in millions
// of rows here, and XYLEM_BENCH_ENGINE picks one engine.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exportDatabase } from '@xylem/db';
import { PEERS } from '../db/peers.js';
import { compareFunctions, compareProcesses, type Workload, xylem } from '../measure.js';

export const run: Workload = async ({ size = 1, runs = 3 }) => {
  const rows = Math.round(size * 1e6);
  for (const { name, missing, start } of PEERS) {
    if (missing) console.log(`Left out: ${missing}`);
    if (missing || (process.env.XYLEM_BENCH_ENGINE ?? name) !== name) continue;
    const folder = mkdtempSync(join(tmpdir(), 'xylem-bench-'));
    const peer = await start(rows, folder);
    try {
      const exportAll = async (): Promise<void> => {
        for await (const _ of exportDatabase(peer.source));
      };
      await compareFunctions(`${name}, ${rows} rows`, { iterate: peer.iterate, export: exportAll }, runs);
      const file = join(folder, 'people.xml');
      const commands = {
        'xylem db export': xylem('db', 'export', peer.source, '-o', file),
        'xylem db import': xylem('db', 'import', peer.target, file),
      };
      compareProcesses(`${name}, out and back`, commands, 1);
    } finally {
      await peer.stop();
      rmSync(folder, { recursive: true });
    }
  }
};
