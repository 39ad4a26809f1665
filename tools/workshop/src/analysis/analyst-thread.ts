import { parentPort } from "node:worker_threads";
import * as tasks from "./tasks.js";

parentPort?.on("message", async ({ task, args }: { task: keyof typeof tasks; args: unknown[] }) => {
  try {
    parentPort?.postMessage({ value: await Reflect.apply(tasks[task], undefined, args) });
  } catch (error) {
    parentPort?.postMessage({ error });
  }
});
