import { CannotRun } from "@redbar/workshop";
import type { Isolation } from "@redbar/workshop/grading";
import { paint, print, screen, wrap } from "../terminal/text.js";

export function announceIsolation(isolation: Isolation): void {
  const notice = isolation.isolated
    ? "Isolated by bubblewrap: submitted code has no network, and sees none of your files."
    : paint.yellow(
        `Not isolated: ${isolation.why}. Submitted code can reach the network and your files, with your rights.`,
      );
  print(wrap(notice, screen().columns));
}

/** Ctrl-C does not reach a sandbox, so the work is asked to stop, and ends its processes and scratch folders itself. */
export async function untilInterrupted<T>(message: string, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const interrupted = new AbortController();
  const stop = (): void => interrupted.abort(new CannotRun(`\n${message}`));
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  for (const signal of signals) process.once(signal, stop);
  try {
    return await work(interrupted.signal);
  } finally {
    for (const signal of signals) process.off(signal, stop);
  }
}
