import { setFlagsFromString } from 'node:v8';

/**
 * V8 lets each thread's heap grow to four times what is in use before it collects. A pipeline has many threads that
 * keep little, so this nearly halves its memory at no cost in time. It is the process's setting, and so not the library's.
 */
export function keepHeapsSmall(): void {
  const given = `${process.execArgv} ${process.env.NODE_OPTIONS}`.replaceAll('_', '-');
  for (const [flag, value] of Object.entries({ '--heap-growing-percent': 30, '--max-semi-space-size': 4 })) {
    if (!given.includes(flag)) setFlagsFromString(`${flag}=${value}`);
  }
}
