import type { Files } from "@redbar/mutation";
import jsTokens from "js-tokens";
import { isGiven, isSource } from "../exercises/files.js";
import { givenOf } from "../stages/stages.js";
import type { CheckContext } from "./context.js";
import type { Finding } from "./verdict.js";

/** Design rules skip `src/given/`, so it must not become a hiding place. Two kinds are about the spec alone. */
export function forbiddenChanges({ files, exercise }: CheckContext): Finding[] {
  const changed = (wanted: typeof isSource, handedOut: Files): string[] =>
    Object.keys(files).filter((file) => wanted(file) && !isSameCode(files[file], handedOut[file]));
  if (exercise.kind === "specify" || exercise.kind === "repair")
    return changed(isSource, exercise.starter).map((file) => ({
      code: "src-changed",
      message: "The task says to leave src/ as it is, and this file is not as it was handed out.",
      remedy: "Undo the change, and keep helpers in spec/.",
      file,
    }));
  return changed(isGiven, givenOf(exercise)).map((file) => ({
    code: "given",
    message: "src/given/ stands for code that you can't change, and this file is not as it was handed out.",
    remedy: "Undo the change, and put your own code elsewhere in src/.",
    file,
  }));
}

/** Layout and comments don't count, so a file that an earlier release handed out with other comments still passes. */
function isSameCode(one?: string, other?: string): boolean {
  const bare = (text: string): string =>
    Array.from(jsTokens(text), ({ type, value }) => (type.endsWith("Comment") ? "" : value))
      .join("")
      .replace(/[\s;,'"()]/g, "");
  return one === other || (one !== undefined && other !== undefined && bare(one) === bare(other));
}
