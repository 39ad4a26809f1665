import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { CannotRun } from "@redbar/workshop";
import {
  notInAFolder,
  rootAround,
  type Update,
  updateFolder,
  updateFromFolder,
  updateWork,
  withClone,
} from "@redbar/workshop/distribution";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { inert, print } from "../../terminal/text.js";
import { supply } from "../init/supply.js";
import { accountOf } from "./account.js";
import { namedSource, usualSource } from "./source.js";

export async function update(dir: string | undefined, { from }: { from?: string }): Promise<ExitStatus> {
  const start = path.resolve(dir ?? ".");
  const place = existsSync(start) ? rootAround(start) : undefined;
  if (!place) throw notInAFolder(start);
  const { kind, root } = place;
  if (kind === "checkout") {
    if (from === undefined) return tell(updateWork(root));
    throw new CannotRun(
      "work/ follows the checkout that it is in. Run `git pull`, then `redbar update` without --from.",
    );
  }

  const source = from === undefined ? usualSource(root) : namedSource(from);
  switch (source.kind) {
    case "thisRedbar":
      return tell(await updateFolder(root, supply()));
    case "otherRedbar":
      return handOver(root, source.cli);
    case "folder":
      return tell(await updateFromFolder(root, source.root));
    case "branch":
      return tell(await withClone(source.cwd, source.from, (clone) => updateFromFolder(root, clone)));
  }
}

function tell(update: Update): ExitStatus {
  print([inert(accountOf(update))]);
  return exitStatus.allIsWell;
}

/** Only the newer Redbar knows what a newer folder looks like. */
function handOver(root: string, cli: string): ExitStatus {
  if (!existsSync(path.join(cli, "dist", "main.js")))
    throw new CannotRun(`${cli} is not built. Run \`pnpm install\` and \`pnpm build\` in that checkout.`);
  const args = [path.join(cli, "bin", "redbar.js"), "update", root];
  const { status } = spawnSync(process.execPath, args, { cwd: cli, stdio: "inherit" });
  return status === 0 ? exitStatus.allIsWell : exitStatus.couldNotRun;
}
