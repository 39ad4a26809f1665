import { writeFileSync } from "node:fs";
import path from "node:path";
import { CannotRun } from "@redbar/workshop";
import { initFolder } from "@redbar/workshop/distribution";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { inert, print } from "../../terminal/text.js";
import { autograderScript } from "./autograder-script.js";
import { supply } from "./supply.js";

export interface InitFlags {
  answers: boolean;
  classroom50?: boolean;
}

export async function init(dir: string, names: string[], options: InitFlags): Promise<ExitStatus> {
  if (dir.trim() === "") throw new CannotRun("The folder's name is empty. Give one, as in `redbar init my-workshop`.");
  if (options.classroom50 && !options.answers)
    throw new CannotRun("An autograder needs the answers. Give --no-answers to the folder that you hand out instead.");
  const root = path.resolve(dir);
  const { exercises, answers } = await initFolder(root, supply(), { names, answers: options.answers });
  const what = exercises.length === 1 ? exercises[0]?.name : `${exercises.length} exercises`;
  if (options.classroom50) {
    writeFileSync(path.join(root, "autograder.py"), autograderScript);
    print([inert(`Wrote an autograder for ${what} to ${root}. Commit it as CLASSROOM/autograders/ASSIGNMENT/.`)]);
    return exitStatus.allIsWell;
  }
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
