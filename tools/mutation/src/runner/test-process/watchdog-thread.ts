import { fileURLToPath } from "node:url";
import { workerData } from "node:worker_threads";
import type { Stall } from "../run.js";
import type { RawPlace } from "./failures.js";
import { endProcessGroup } from "./process-group.js";
import { StatusFile } from "./status-file.js";
import { cpuMs, field, wallMs } from "./watchdog.js";

const { shared, descriptor } = workerData as { shared: Float64Array; descriptor: number };
const hostPid = process.ppid;

const watch = setInterval(() => {
  if (isOrphan()) end();
  const cause = overrun();
  if (!cause) return;
  clearInterval(watch);
  const report = (places: RawPlace[]): void => {
    new StatusFile(descriptor).write("stall", { cause, places });
    end();
  };
  setTimeout(() => report([]), 1000);
  whereItIsStuck().then(report, () => report([]));
}, 50);

function overrun(): Stall["cause"] | undefined {
  if (process.memoryUsage.rss() > (shared[field.memoryBytes] ?? Infinity)) return "memory";
  if (cpuMs() > (shared[field.cpuDeadline] ?? Infinity)) return "cpu";
  if (wallMs() > (shared[field.wallDeadline] ?? Infinity)) return "wait";
  return undefined;
}

function isOrphan(): boolean {
  try {
    process.kill(hostPid, 0);
    return process.ppid !== hostPid;
  } catch {
    return true;
  }
}

/** Pauses the main thread as a debugger would, which works even inside an endless loop. */
async function whereItIsStuck(): Promise<RawPlace[]> {
  const session = new (await import("node:inspector")).Session();
  session.connectToMainThread();
  const files = new Map<string, string>();
  session.on("Debugger.scriptParsed", ({ params }) => files.set(params.scriptId, params.url));
  return new Promise((resolve) => {
    session.once("Debugger.paused", ({ params }) =>
      resolve(
        params.callFrames.slice(0, 50).map(({ location }) => ({
          file: pathOf(files.get(location.scriptId) ?? ""),
          line: location.lineNumber + 1,
          column: (location.columnNumber ?? 0) + 1,
        })),
      ),
    );
    session.post("Debugger.enable", () => session.post("Debugger.pause"));
  });
}

function pathOf(url: string): string {
  return (url.startsWith("file:") ? fileURLToPath(url) : url).replaceAll("\\", "/");
}

function end(): void {
  endProcessGroup(process.pid);
}
