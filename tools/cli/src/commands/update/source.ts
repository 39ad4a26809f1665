import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { CannotRun } from "@redbar/workshop";
import { dependsOnRedbar, originOf, type RemoteBranch, rootAround, upstreamOf } from "@redbar/workshop/distribution";
import { thisCli } from "../init/supply.js";

/** Where the newer workshop is. */
export type Source =
  | { kind: "thisRedbar" }
  | { kind: "otherRedbar"; cli: string }
  | { kind: "folder"; root: string }
  | { kind: "branch"; from: RemoteBranch; cwd: string };

export function namedSource(from: string): Source {
  const [, url, branch] = /^(?:git\+)?(.+)#([^#]+)$/.exec(from) ?? [];
  if (!existsSync(from) && url && branch) return { kind: "branch", from: { url, branch }, cwd: process.cwd() };
  const dir = path.resolve(from);
  const found = rootAround(dir);
  if (found?.root !== dir)
    throw new CannotRun(
      `${from} is no checkout of the workshop and no participant folder. Name one, or a starter branch as URL#starter/NAME.`,
    );
  return found.kind === "folder"
    ? { kind: "folder", root: dir }
    : { kind: "otherRedbar", cli: path.join(dir, dependsOnRedbar(dir) ? "node_modules/@redbar/cli" : "tools/cli") };
}

/** The Redbar that a folder carries has nothing newer than the folder, so it asks where the folder came from. */
export function usualSource(root: string): Source {
  if (!carries(root, thisCli)) return { kind: "thisRedbar" };
  const upstream = upstreamOf(root);
  if (upstream) return { kind: "branch", from: upstream, cwd: root };
  const cli = originOf(root);
  if (cli && existsSync(cli) && !carries(root, cli)) return { kind: "otherRedbar", cli };
  throw new CannotRun(
    "The workshop that this folder came from is not on this machine. Say where a newer one is: `redbar update --from CHECKOUT`, or `--from URL#starter/NAME`.",
  );
}

function carries(root: string, cli: string): boolean {
  return realpathSync(cli).startsWith(path.join(realpathSync(root), "node_modules", path.sep));
}
