import { readFileSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { CannotRun, type MutationReport } from "@redbar/mutation";
import { redbarBin, strykerBin } from "../checkout.js";
import { type Finished, type Launch, runNode } from "../measuring/run-node.js";

export type Judged = Finished & { report: MutationReport };

/** Stock Stryker on the project in `launch.cwd`, whose config must ask for the `json` reporter. */
export async function runStryker(launch: Launch): Promise<Judged> {
  const file = path.join(launch.cwd, "reports/mutation/mutation.json");
  rmSync(file, { force: true });
  const finished = await runNode([strykerBin, "run", "--concurrency", String(availableParallelism())], launch);
  return { ...finished, report: JSON.parse(readFileSync(file, "utf8")) as MutationReport };
}

/** `redbar mutate` on the same project, config and mutants. */
export async function runRedbar(launch: Launch, flags: readonly string[] = []): Promise<Judged> {
  const args = [redbarBin, "mutate", "--operators", "stryker", "--json", ...flags];
  // Status 2 can come with a report, when some mutant got no verdict.
  const finished = await runNode(args, { ...launch, shown: false, statuses: [0, 1, 2] });
  if (!finished.stdout) throw new CannotRun(`redbar mutate could not run:\n${finished.stderr}`);
  return { ...finished, report: JSON.parse(finished.stdout) as MutationReport };
}
