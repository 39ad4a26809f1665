import { withoutCitation } from "../exercises/citations.js";
import type { Brief } from "../exercises/exercise.js";
import { isSource } from "../exercises/files.js";
import { awaitsCompiling } from "./compiles.js";
import type { CheckContext } from "./context.js";
import { type Breach, breaches, referenceSpecRun, rulesKept, scenarioBreach } from "./facts/breaches.js";
import { blocked, concluded, needsAnswers } from "./outcome.js";
import { placeOf } from "./running/failures.js";
import type { Check, Finding } from "./verdict.js";

/** Their code keeps every rule of the brief. */
export async function behaves(context: CheckContext): Promise<Check> {
  const { answers, brief } = context.exercise;
  if (!answers) return blocked("behaves", needsAnswers);
  if (await awaitsCompiling(await referenceSpecRun(context), context))
    return blocked("behaves", "your code can't load until it compiles");

  const findings = (await breaches(context))
    .map((breach) => findingOf(breach, brief))
    .filter((finding, index, all) => index === all.findIndex(({ message }) => message === finding.message));
  const difference = await scenarioBreach(context);
  if (difference) findings.push(difference);
  const kept = await rulesKept(context);
  return concluded("behaves", kept === undefined ? "stopped" : `${kept} of ${brief.rules.length} rules`, findings);
}

function findingOf(breach: Breach, brief: Brief): Finding {
  const { titles, symptom, remedy, detail, cited } = breach;
  const rules = brief.rules.filter(({ number }) => cited.includes(number));
  const test = titles && withoutCitation(titles.join(" "));
  const named = rules.map(({ number, text }) => `rule ${number}: ${text}`).join(" Or ");
  const message = symptom
    ? `Your code ${symptom}${titles ? "" : " while it loads"}.`
    : rules.length > 0
      ? `Your code breaks ${named}`
      : `Your code fails ${titles ? "a test of the reference spec" : "before any test can run"}.`;
  return { message, ...placeOf(breach, isSource), rule: rules[0]?.number, test, remedy, detail };
}
