import { parentPort } from "node:worker_threads";
import { preloadTypeScript } from "./code-cache.js";

const saveBytecode = preloadTypeScript();
const tasks = await import("./tasks.js");

parentPort?.on("message", async ({ task, args }: { task: keyof typeof tasks; args: unknown[] }) => {
  try {
    const value: unknown = await Reflect.apply(tasks[task], undefined, args);
    if (task === "review") saveBytecode();
    parentPort?.postMessage({ value });
  } catch (error) {
    parentPort?.postMessage({ error });
  }
});
