import type { RunResult, TestResult } from "@redbar/mutation";
import { unusedExpectError } from "../analysis/error-codes.js";
import { rulesCitedBy, withoutCitation } from "../exercises/citations.js";
import type { Answers } from "../exercises/exercise.js";
import { isSource, isSpec, isTypesSpec, pick, sourceOf, specOf } from "../exercises/files.js";
import { scenarioFinding } from "../scenarios/scenario-finding.js";
import type { Examination } from "./examination.js";
import { type Mishap, mishapsOf, placeOf } from "./mishaps.js";
import { blocked, concluded } from "./outcome.js";
import type { Check, Finding } from "./verdict.js";

export interface Behaviour {
  check: Check;
  rulesKept: number;
}

/** The reference spec on their code. */
export async function behaves(
  exam: Examination,
  answers: Answers,
  compiled: () => Promise<boolean>,
): Promise<Behaviour> {
  const { rules } = exam.exercise.brief;
  const run = await exam.run(exam.version({ ...sourceOf(exam.files), ...specOf(answers.solution) }));
  const mishaps = mishapsOf(run, exam.submission.root);
  if (run.tests.length === 0 && mishaps.every(({ cause }) => !cause) && !(await compiled()))
    return { check: blocked("behaves", "your code can't load until it compiles"), rulesKept: 0 };

  const breaches = [...mishaps, ...(await typeBreaches(exam, answers, run))].map((mishap) => ({
    mishap,
    cited: rulesCitedBy(mishap.titles ?? []),
  }));
  const findings = breaches
    .toSorted((one, other) => (one.cited[0] ?? 0) - (other.cited[0] ?? 0))
    .map(({ mishap, cited }) => findingOf(mishap, cited, exam))
    .filter((finding, index, all) => index === all.findIndex(({ message }) => message === finding.message));

  // A rule is kept only when all of its tests have run, which a stall or a failed import rules out.
  const cutShort = mishaps.some(({ cause, titles }) => cause === "stall" || cause === "timeout" || !titles);
  const proved = run.tests.flatMap(({ state, titles }) => (state === "passed" ? rulesCitedBy(titles) : []));
  const broken = breaches.flatMap(({ cited }) => cited);
  const rulesKept = cutShort
    ? 0
    : rules.filter(({ number }) => proved.includes(number) && !broken.includes(number)).length;
  // Once an example has failed, a scenario would only find the same bug again, perhaps under another rule.
  const difference = findings.length === 0 ? await scenarioFinding(exam, answers) : undefined;
  if (difference) {
    const check = concluded("behaves", `${rulesKept - 1} of ${rules.length} rules`, [difference]);
    return { check, rulesKept: rulesKept - 1 };
  }
  const summary = cutShort ? "stopped" : `${rulesKept} of ${rules.length} rules`;
  return { check: concluded("behaves", summary, findings), rulesKept };
}

function findingOf(mishap: Mishap, cited: number[], { exercise }: Examination): Finding {
  const { titles, ailment, remedy, detail } = mishap;
  const rules = exercise.brief.rules.filter(({ number }) => cited.includes(number));
  const test = titles && withoutCitation(titles.join(" "));
  const named = rules.map(({ number, text }) => `rule ${number}: ${text}`).join(" Or ");
  const message = ailment
    ? `Your code ${ailment}${titles ? "" : " while it loads"}.`
    : rules.length > 0
      ? `Your code breaks ${named}`
      : `Your code fails ${titles ? "a test of the reference spec" : "before any test can run"}.`;
  return { message, ...placeOf(mishap, isSource), rule: rules[0]?.number, test, remedy, detail };
}

/** What must not compile is checked by compiling the reference's `*.types.spec.ts` against their code. */
async function typeBreaches(exam: Examination, { solution }: Answers, run: RunResult): Promise<Mishap[]> {
  if (!Object.keys(solution).some(isTypesSpec)) return [];
  const typesSpecs = pick(specOf(solution), (file) => isTypesSpec(file) || !isSpec(file));
  const project = exam.project({ ...sourceOf(exam.files), ...typesSpecs });
  const errors = await exam.analyst.ask("typeErrors", [project], exam.signal);
  return errors
    .filter(({ file }) => isTypesSpec(file))
    .map(({ file, line, code, message }) => {
      const test = testAt(run.tests, file, line);
      const detail = code === unusedExpectError ? "It compiles, and must not." : message;
      return { file, tests: test ? [test.id] : [], titles: test?.titles, detail, places: [] };
    });
}

/** The last test that starts at or above a line. */
export function testAt(tests: readonly TestResult[], file: string, line: number): TestResult | undefined {
  return tests.findLast((test) => test.file === file && (test.line ?? 0) <= line);
}
