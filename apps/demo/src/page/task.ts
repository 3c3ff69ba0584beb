import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type Problem, problemsOf } from '../shared/problems.js';

export interface Task<T> {
  /** The latest result, which stays while the next is on its way and when that fails. */
  value: T | undefined;
  /** Whether `value` is the result for the present inputs. */
  isCurrent: boolean;
  isBusy: boolean;
  /** Why the latest run failed. */
  problems: Problem[];
  stop(): void;
  restart(): void;
}

const STOPPED: Problem = { severity: 'info', code: 'stopped', message: 'Stopped before it had a result' };

/** Runs `start` whenever `inputs` change, after `delay` ms, and cancels the run before. It may return nothing to idle. */
export function useTask<T>(
  start: (signal: AbortSignal) => Promise<T> | undefined,
  inputs: unknown[],
  delay = 0,
): Task<T> {
  const [round, setRound] = useState(0);
  const run = useMemo(() => new AbortController(), [...inputs, round]);
  const [ended, setEnded] = useState<{ run?: AbortController; problems: Problem[] }>({ problems: [] });
  const latest = useRef<{ run: AbortController; value: T } | undefined>(undefined);

  useLayoutEffect(() => {
    const timer = setTimeout(async () => {
      let problems: Problem[] = [];
      try {
        const value = await start(run.signal);
        if (!run.signal.aborted) latest.current = value === undefined ? undefined : { run, value };
      } catch (error) {
        problems = problemsOf(error);
      }
      if (!run.signal.aborted) setEnded({ run, problems });
    }, delay);
    return () => {
      clearTimeout(timer);
      run.abort();
    };
  }, [run]);

  return {
    value: latest.current?.value,
    isCurrent: latest.current?.run === run,
    isBusy: ended.run !== run,
    problems: ended.problems,
    stop() {
      run.abort();
      setEnded({ run, problems: [STOPPED] });
    },
    restart: () => setRound(round + 1),
  };
}
