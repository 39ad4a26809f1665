import type { CheckContext } from "./context.js";
import { onBrokenCode } from "./facts/broken-code.js";
import { baseline } from "./facts/correct-code.js";
import { tests } from "./facts/tests.js";
import { blocked, concluded, count, needsAnswers } from "./outcome.js";
import type { Check } from "./verdict.js";

/** Their spec is green on every correct version of the code. */
export async function fair(context: CheckContext): Promise<Check> {
  if (!context.exercise.answers) return blocked("fair", needsAnswers);
  const { run, obstacle } = await baseline(context);
  const { standings } = await onBrokenCode(context);
  const own = (await tests(context)).filter(({ standing }) => standing === "own").length;

  const { findings } = standings;
  if (findings.length === 0 && obstacle) return blocked("fair", obstacle);
  if (findings.length === 0 && run.tests.length + own === 0) return blocked("fair", "no tests to judge");
  const [fairTests, unfair] = [standings.with("fair").length, standings.with("unfair").length];
  const tally = `${unfair > 0 ? `${fairTests} of ` : ""}${count(fairTests + unfair, "test")}`;
  const apart = context.exercise.stages ? "code" : `classes, which earn${own === 1 ? "s" : ""} no catches`;
  const more = own > 0 ? `; ${own} more on your own ${apart}` : "";
  return concluded("fair", tally + more, findings);
}
