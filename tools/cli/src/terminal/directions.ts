import path from "node:path";
import { inert } from "./text.js";

/** A path as it is best typed from here. */
export function shortestWayTo(dir: string): string {
  const relative = path.relative(process.cwd(), dir);
  return inert((relative.length < dir.length ? relative : dir).replaceAll(path.sep, "/"));
}

/** A command as it can be pasted. Whoever came through a package manager has no `redbar` on their path. */
export function commandLine(args: string): string {
  return `${process.env.npm_config_user_agent ? "npx " : ""}redbar ${args}`;
}
