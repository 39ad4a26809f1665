// The process of one slot's Vitest.
import type { RunResult } from "../run.js";
import type { Job } from "../spec-file-runner.js";
import { endProcessGroup } from "../test-process/process-group.js";
import { messageOf } from "../vitest/start-vitest.js";
import { type Start, VitestRuns } from "./vitest-runs.js";

export type Request = ({ type: "start" } & Start) | { type: "job"; job: Job } | { type: "close" };

export interface Reply {
  error?: string;
  result?: RunResult;
}

let runs: VitestRuns | undefined;
let latest: Request;

async function replyTo(request: Request): Promise<Reply> {
  if (request.type === "job") return { result: await runs?.run(request.job) };
  if (request.type === "start") runs = await VitestRuns.start(request);
  else await runs?.close();
  return {};
}

process.on("disconnect", () => endProcessGroup(process.pid));
process.on("message", async (request: Request) => {
  latest = request;
  const reply = await replyTo(request).catch((error: unknown) => ({ error: messageOf(error) }));
  if (request === latest) process.send?.({ reply });
});
