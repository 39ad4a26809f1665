import { parentPort } from "node:worker_threads";

/** The other end of a `TaskThread`. */
export function serve<Tasks extends Record<keyof Tasks, (...args: never[]) => unknown>>(tasks: Tasks): void {
  parentPort?.on("message", async ({ task, args }: { task: keyof Tasks; args: unknown[] }) => {
    try {
      parentPort?.postMessage({ value: (await Reflect.apply(tasks[task], undefined, args)) as unknown });
    } catch (error) {
      parentPort?.postMessage({ error });
    }
  });
}
