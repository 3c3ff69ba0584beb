const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Runs work that must clean up after Ctrl-C. The signal aborts, and once the work has unwound, or after `grace`
 * milliseconds, the process removes the temporaries of its atomic files and ends. Keep the work narrow: Node delivers a
 * caught signal only when the event loop turns, so a long synchronous step cannot be interrupted.
 */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>, grace = 2000): Promise<T> {
  const controller = new AbortController();
  let received: NodeJS.Signals | undefined;
  const release = (): void => {
    for (const name of SIGNALS) process.off(name, interrupt);
  };
  const interrupt = (name: NodeJS.Signals): void => {
    received = name;
    release();
    setTimeout(endBy, grace, name);
    controller.abort();
  };
  for (const name of SIGNALS) process.on(name, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    release();
    if (received) endBy(received);
  }
}

/** Runs the `exit` listeners, then dies by the signal, since only that stops a shell's loop. */
function endBy(signal: NodeJS.Signals): void {
  process.on('exit', () => process.kill(process.pid, signal));
  process.exit(130);
}
