// The process in which stylesheets run and databases are opened.
import { problemsOf } from '../shared/problems.js';
import { createDatabase, exportTables, listTables } from './database.js';
import { createTransformer } from './transform.js';

const jobs = { transform: createTransformer(), createDatabase, listTables, exportTables };
export type Jobs = typeof jobs;

process.on('message', async ({ job, input }: { job: keyof Jobs; input: never }) => {
  try {
    process.send?.({ value: await jobs[job](input) });
  } catch (error) {
    process.send?.({ problems: problemsOf(error) });
  }
});
process.on('disconnect', () => process.exit());
