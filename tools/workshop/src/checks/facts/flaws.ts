import { solutionPath } from "../../exercises/exercise.js";
import { BrokenExercise } from "../../exercises/problem.js";
import { codeFrame } from "../code-frame.js";
import type { Finding } from "../verdict.js";
import { blinkingTests } from "./blinking.js";
import { eagerTests } from "./eager-tests.js";
import { type Fact, fact } from "./fact.js";
import { review } from "./own-work.js";
import { specifiedMoreThanOnce } from "./specified-twice.js";

/** What design rules and smells find. Those that the exercise teaches block. Nothing is known after a syntax error. */
export const flaws: Fact<{ blocks: boolean; finding: Finding }[] | undefined> = fact(async (context) => {
  const { exercise, files } = context;
  const [{ flaws: byReading, misconfigured }, ...byRunning] = await Promise.all([
    review(context),
    blinkingTests(context),
    specifiedMoreThanOnce(context),
    eagerTests(context),
  ]);
  if (misconfigured) {
    const field = misconfigured.includes("spec smell") ? "smells" : "design";
    const problem = { file: `${solutionPath(exercise)}/exercise.ts`, field, message: misconfigured };
    throw new BrokenExercise(exercise.name, [problem]);
  }
  if (!byReading) return undefined;
  return [
    ...byReading.map(({ blocks, ...flaw }) => ({
      blocks,
      finding: { ...flaw, detail: codeFrame(files[flaw.file] ?? "", flaw.line) },
    })),
    ...byRunning.flat().map((finding) => ({ blocks: exercise.smells.includes(finding.code ?? ""), finding })),
  ];
});
