import type { InputResult, PipelineSummary, RunSummary } from '@xylem/pipeline';
import { type Display, harmless } from '../../shell/index.js';

const STATUSES: Record<InputResult['status'], string> = {
  done: 'done',
  'up-to-date': 'up to date',
  invalid: 'not valid',
  failed: 'failed',
};

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
const duration = (ms: number): string => (ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`);

/** For each pipeline, a line of counts and then the time of each step that ran. */
export function describeRun({ pipelines }: RunSummary, dryRun: boolean, colors: Display['colors']): string {
  return pipelines.map((summary) => heading(summary, dryRun, colors) + stepTimes(summary, colors)).join('');
}

function heading(summary: PipelineSummary, dryRun: boolean, colors: Display['colors']): string {
  const { pipeline, results, written, outDir, milliseconds } = summary;
  const groups = Object.entries(STATUSES)
    .map(([status, words]) => [results.filter((result) => result.status === status).length, words] as const)
    .filter(([n]) => n > 0);
  const files =
    written > 0 ? `; ${count(written, 'file')} ${dryRun ? 'would be written' : 'written'} to ${outDir}` : '';
  const tint = results.some(({ status }) => status === 'invalid' || status === 'failed') ? colors.red : colors.green;
  const line = `${pipeline}: ${groups.map((group) => group.join(' ')).join(', ')}${files} (${duration(milliseconds)})`;
  return `${tint(harmless(line))}\n`;
}

function stepTimes({ steps }: PipelineSummary, colors: Display['colors']): string {
  const run = steps.filter(({ documents }) => documents > 0);
  const width = Math.max(...run.map(({ step }) => step.length));
  const row = ({ step, documents, milliseconds }: PipelineSummary['steps'][number]): string =>
    `  ${step.padEnd(width)} ${duration(milliseconds).padStart(9)}  ${count(documents, 'document')}`;
  return run.map((step) => `${colors.dim(row(step))}\n`).join('');
}
