import { parseArgs } from 'node:util';
import { Random } from './random.js';
import type { Verdict } from './target.js';
import { TARGETS } from './targets.js';
import { type Run, verdicts } from './watchdog.js';

const USAGE = `pnpm fuzz [--target ${Object.keys(TARGETS).join('|')}]... [--seed N] [--count N | --seconds N | --case N]

Mutates inputs, and exits 1 if Xylem throws anything but an XmlError, crashes, hangs, or differs from libxml2 without
a written reason. --count and --seconds are for each target. Without flags, the run is short and always the same.`;

const FAULTS = ['threw', 'crashed', 'hung'];

/** Runs one target, prints the first case of each kind of find, and gives the number of finds. */
async function fuzz(run: Run, seconds: number): Promise<number> {
  const target = TARGETS[run.target];
  const peer = target.libxml2 && verdicts('libxml2', run);
  const deadline = Date.now() + seconds * 1000;
  const kinds = new Set<string>();
  const tally = { agreed: 0, explained: 0, 'not compared': 0, finds: 0 };
  let index = run.from;
  for await (const ours of verdicts('xylem', run)) {
    const theirs: Verdict | undefined = (await peer?.next())?.value;
    const result = classify(run, index, ours, theirs);
    tally[result]++;
    if (result === 'finds' && !kinds.has(kindOf(ours, theirs))) {
      kinds.add(kindOf(ours, theirs));
      report(run, index, ours, theirs);
    }
    index++;
    if (Date.now() > deadline) break;
  }
  await peer?.return(undefined);
  const counts = Object.entries(tally).map(([name, count]) => `${count} ${name}`);
  console.log(`${run.target}: ${index - run.from} cases: ${counts.join(', ')}`);
  return tally.finds;
}

function classify(run: Run, index: number, ours: Verdict, theirs?: Verdict) {
  if (FAULTS.includes(ours.outcome)) return 'finds';
  if (theirs?.outcome === 'threw') return 'finds';
  if (!theirs || ['unjudged', ...FAULTS].includes(theirs.outcome)) return 'not compared';
  if (ours.outcome === theirs.outcome) return 'agreed';
  const target = TARGETS[run.target];
  const input = target.generate(new Random(run.seed, index));
  return target.accepted.some(({ covers }) => covers(input, ours, theirs)) ? 'explained' : 'finds';
}

/** The verdicts without the names and numbers of the case. */
function kindOf(...both: (Verdict | undefined)[]): string {
  const text = both.map((verdict) => `${verdict?.outcome} ${verdict?.message?.split('\n')[0]}`).join();
  return text.replace(/"[^"]*"|'[^']*'|<[^>]*>|\d+/g, '');
}

function report({ target, seed }: Run, index: number, ours: Verdict, theirs?: Verdict): void {
  console.log(`\npnpm fuzz --target ${target} --seed ${seed} --case ${index}`);
  console.log(`  input:   ${JSON.stringify(TARGETS[target].generate(new Random(seed, index)))}`);
  console.log(`  xylem:   ${ours.outcome} ${ours.message ?? ''}`);
  if (theirs) console.log(`  libxml2: ${theirs.outcome} ${theirs.message?.trim() ?? ''}`);
}

function wholeNumber(text: string | undefined): number | undefined {
  if (text !== undefined && !/^\d+$/.test(text)) throw new Error(`"${text}" is not a whole number.\n\n${USAGE}`);
  return text === undefined ? undefined : Number(text);
}

async function main(): Promise<number> {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    options: {
      target: { ...text, multiple: true },
      seed: text,
      count: text,
      seconds: text,
      case: text,
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const [seed = 1, count, seconds, only] = [values.seed, values.count, values.seconds, values.case].map(wholeNumber);
  let finds = 0;
  for (const target of values.target ?? Object.keys(TARGETS)) {
    if (!Object.hasOwn(TARGETS, target)) throw new Error(`There is no target "${target}".\n\n${USAGE}`);
    const to = only === undefined ? (count ?? (seconds ? Infinity : TARGETS[target].count)) : only + 1;
    finds += await fuzz({ target, seed, from: only ?? 0, to }, seconds ?? Infinity);
  }
  return finds ? 1 : 0;
}

process.exitCode = await main().catch((error) => {
  console.error(error.message);
  return 2;
});
