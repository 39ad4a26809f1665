// The first process in a sandbox. It runs specs as asked and reports what happened; verdicts are reached outside.
import { createInterface } from "node:readline";
import type { Version } from "@redbar/mutation";
import { startRunner } from "../checks/spec-runner.js";
import type { Reply, Request } from "./messages.js";

const runner = startRunner(1);
const versions = new Map<number, Version>();
const tell = (reply: Reply): void => void process.stdout.write(`${JSON.stringify(reply)}\n`);
// The grader is gone, however it ended.
const leave = (): void => void runner.close().finally(() => process.exit());

process.stdout.on("error", leave);
createInterface(process.stdin)
  .on("close", leave)
  .on("line", (line) => {
    const { id, run, versionNumber, version = versions.get(versionNumber) as Version } = JSON.parse(line) as Request;
    versions.set(versionNumber, version);
    runner.run({ ...run, version }).then(
      (result) => tell({ id, result }),
      (error: Error) => tell({ id, error: error.message }),
    );
  });
