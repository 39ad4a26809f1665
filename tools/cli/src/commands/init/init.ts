import path from "node:path";
import { CannotRun } from "@redbar/workshop";
import { initFolder } from "@redbar/workshop/distribution";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { inert, print } from "../../terminal/text.js";
import { supply } from "./supply.js";

export async function init(dir: string, names: string[], options: { answers: boolean }): Promise<ExitStatus> {
  if (dir.trim() === "") throw new CannotRun("The folder's name is empty. Give one, as in `redbar init my-workshop`.");
  const root = path.resolve(dir);
  const { exercises, answers } = await initFolder(root, supply(), { names, answers: options.answers });
  const what = exercises.length === 1 ? exercises[0]?.name : `${exercises.length} exercises`;
  const steps = [...(root === process.cwd() ? [] : [`cd ${quoted(root)}`]), "npm install", "npm start"];
  const lines = [`Wrote ${what}${answers ? "" : ", without answers,"} to ${root}. To begin:`, ""];
  print([...lines, ...steps.map((step) => `  ${step}`)].map(inert));
  return exitStatus.allIsWell;
}

/** So that the line can be pasted. No name on Windows holds a double quote, and its old shell knows no single ones. */
function quoted(dir: string): string {
  if (process.platform === "win32") return /^[\w.:\\-]+$/.test(dir) ? dir : `"${dir}"`;
  return /^[\w./-]+$/.test(dir) ? dir : `'${dir.replaceAll("'", "'\\''")}'`;
}
