import { once } from "node:events";
import { parentPort, workerData } from "node:worker_threads";
import { instrument, UnparsableSource } from "../mutants/index.js";
import type { Answer, Request } from "./instrumenter-threads.js";

const operators = workerData as "stryker" | "protocol";
if (parentPort) {
  // Loading Babel or TypeScript is most of the work, and needs no files.
  const loading = import(operators === "stryker" ? "../mutants/stryker/instrumenter.js" : "../operators/typescript.js");
  const [[{ files, options }]] = await Promise.all([once(parentPort, "message") as Promise<[Request]>, loading]);
  try {
    const [instrumented] = await instrument(files, { ...options, operators });
    parentPort.postMessage({ instrumented } satisfies Answer);
  } catch (error) {
    if (!(error instanceof UnparsableSource)) throw error;
    parentPort.postMessage({ refusal: error.message } satisfies Answer);
  }
}
