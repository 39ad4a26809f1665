import type { Review } from "../analysis/tasks.js";
import { solutionPath } from "../exercises/exercise.js";
import { isGiven } from "../exercises/files.js";
import { BrokenExercise } from "../exercises/problem.js";
import { codeFrame } from "./code-frame.js";
import type { Examination } from "./examination.js";
import { blocked, concluded, count } from "./outcome.js";
import type { Check, Finding } from "./verdict.js";

/** Design rules and smells. Those that the exercise teaches block, and the rest are advice. */
export function clean(
  { exercise, files }: Examination,
  { flaws, misconfigured }: Review,
  foundByRunning: Finding[],
): { check: Check; advice: Finding[] } {
  if (misconfigured) {
    const field = misconfigured.includes("spec smell") ? "smells" : "design";
    const problem = { file: `${solutionPath(exercise)}/exercise.ts`, field, message: misconfigured };
    throw new BrokenExercise(exercise.name, [problem]);
  }
  if (!flaws) return { check: blocked("clean", "a syntax error is in the way"), advice: [] };

  const found = [
    ...flaws.map(({ blocks, ...flaw }) => ({
      blocks,
      finding: { ...flaw, detail: codeFrame(files[flaw.file] ?? "", flaw.line) },
    })),
    ...foundByRunning.map((finding) => ({ blocks: exercise.smells.includes(finding.code ?? ""), finding })),
  ];
  // Design rules skip `src/given/`, so it must not become a hiding place.
  const changedGiven = Object.keys(files)
    .filter(
      (file) =>
        isGiven(file) && files[file]?.replace(/[\s;,'"()]/g, "") !== exercise.starter[file]?.replace(/[\s;,'"()]/g, ""),
    )
    .map((file) => ({
      code: "given",
      message: "src/given/ stands for code that you can't change, and this file is not as it was handed out.",
      remedy: "Undo the change, and put your own code elsewhere in src/.",
      file,
    }));
  const findings = [...changedGiven, ...found.filter(({ blocks }) => blocks).map(({ finding }) => finding)];
  const advice = found.filter(({ blocks }) => !blocks).map(({ finding }) => finding);
  return {
    check: concluded("clean", findings.length > 0 ? count(findings.length, "flaw") : "no flaws", findings),
    advice,
  };
}
