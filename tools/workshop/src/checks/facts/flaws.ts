import { solutionPath } from "../../exercises/exercise.js";
import { BrokenExercise } from "../../exercises/problem.js";
import { codeFrame } from "../findings/code-frame.js";
import type { Finding } from "../verdict.js";
import { blinkingTests } from "./blinking.js";
import { eagerTests } from "./eager-tests.js";
import { onBrokenCode } from "./broken-code.js";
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
  // A spec that rests on such tests is not done in any exercise. Reading may have said so already.
  const { discounted } = exercise.answers ? await onBrokenCode(context) : {};
  const unchosen = (discounted?.caughtMost ? discounted.findings : []).filter(
    (finding) => !byReading.some(({ blocks, file }) => blocks && file === finding.file),
  );
  return [
    ...unchosen.map((finding) => ({ blocks: true, finding })),
    ...byReading.map(({ blocks, ...flaw }) => ({
      blocks,
      finding: { ...flaw, detail: codeFrame(files[flaw.file] ?? "", flaw.line) },
    })),
    ...byRunning.flat().map((finding) => ({ blocks: exercise.smells.includes(finding.code ?? ""), finding })),
  ];
});
