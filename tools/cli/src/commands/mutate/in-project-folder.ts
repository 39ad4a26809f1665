import { statSync } from "node:fs";
import { constants } from "node:os";

const stopSignals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * A project's config files and `globalSetup` run in this process. They expect to be in their own folder, may
 * print, may leave something running, and need their teardown even after Ctrl-C.
 */
export async function inProjectFolder<T>(
  folder: string,
  work: (host: { signal: AbortSignal; print(lines: readonly string[]): Promise<void> }) => Promise<T>,
): Promise<T> {
  const { stdout, stderr } = process;
  const [home, write] = [process.cwd(), stdout.write];
  const print = (lines: readonly string[]): Promise<void> =>
    new Promise((resolve) => write.call(stdout, `${lines.join("\n")}\n`, "utf8", () => resolve()));

  const stopping = new AbortController();
  const leave = (): never => process.exit(128 + constants.signals[stopping.signal.reason as NodeJS.Signals]);
  const stop = (signal: NodeJS.Signals): void => {
    if (stopping.signal.aborted) leave();
    stopping.abort(signal);
    setTimeout(leave, 10_000);
  };

  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) process.chdir(folder);
  stdout.write = stderr.write.bind(stderr);
  for (const signal of stopSignals) process.on(signal, stop);
  try {
    return await work({ signal: stopping.signal, print });
  } finally {
    if (stopping.signal.aborted) leave();
    for (const signal of stopSignals) process.off(signal, stop);
    stdout.write = write;
    process.chdir(home);
    setTimeout(() => process.exit(), 2000).unref();
  }
}
