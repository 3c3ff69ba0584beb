// A thread of the pool.
import { workerData } from 'piscina';
import { Flow } from './engine/flow.js';
import { buildGraph } from './engine/graph.js';
import type { Entry, TaskResult } from './engine/task.js';
import { type Assignment, Workshop } from './engine/workshop.js';

const assignment = workerData as Assignment;
let workshop: Workshop | undefined;

/** JSON crosses threads faster than the same objects do. Without a task, the steps are closed. */
export default async function run(task: string | undefined): Promise<string | undefined> {
  if (task === undefined) return workshop?.release().then(() => undefined);
  // The thread is ended rather than signalled.
  workshop ??= new Workshop(
    assignment,
    await buildGraph(assignment.project, assignment.pipeline),
    new AbortController().signal,
  );
  const result: TaskResult = await new Flow(workshop).run(JSON.parse(task) as Entry[]);
  return JSON.stringify(result);
}
