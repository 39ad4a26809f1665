import { contractFile, sameFiles, sourceOf } from "../exercises/files.js";
import { behaves } from "./behaves.js";
import { isMissed, tally } from "./breakages.js";
import { clean } from "./clean.js";
import { compiles } from "./compiles.js";
import type { Examination } from "./examination.js";
import { blocked } from "./outcome.js";
import { mutateOwnCode, type OwnMutant, unneededCode } from "./own-code.js";
import { passes } from "./passes.js";
import { referenceFor } from "./reference.js";
import { judgeSpec, judgeSpecAlone, needsAnswers } from "./spec-quality.js";
import type { Check, Judgement } from "./verdict.js";

export interface JudgeOptions {
  /** Also mutates the participant's own code, for advice. */
  advise?: boolean;
  /** Hears of each check as soon as it is settled, in no fixed order. */
  onCheck?(check: Check): void;
}

/** The six checks, all started at once: each waits only for what it needs. */
export async function judge(exam: Examination, { advise = false, onCheck }: JudgeOptions): Promise<Judgement> {
  const { exercise, analyst, signal, files } = exam;
  const { answers } = exercise;
  const told = (check: Check): Check => (signal.aborted || onCheck?.(check), check);

  // The analyst works in turn, so what the workers wait for is asked first.
  const ownRun = exam.run(exam.version(files), { live: true });
  const theirExports = analyst.ask("exportsOf", [exam.project(sourceOf(files))], signal);
  const reference = answers && referenceFor(exam, answers);
  const contractExports =
    reference?.exports ?? analyst.ask("exportsOf", [exam.project(sourceOf(exercise.starter))], signal);
  const review = analyst.ask("review", [exam.submission, { design: exercise.design, smells: exercise.smells }], signal);

  const compiling = Promise.all([review, theirExports, contractExports]).then(([{ typeErrors }, theirs, contract]) =>
    told(compiles(files, typeErrors, theirs, contract[contractFile] ?? [], exercise.starter)),
  );
  const compiled = async (): Promise<boolean> => (await compiling).status === "passed";
  const passing = ownRun.then(async (run) => told(await passes(exam, run, compiled)));
  // Begun before it is known to be wanted, since the workers would be idle while the analyst reads types.
  const mutatesOwnCode = !reference || (advise && !sameFiles(reference.source, sourceOf(files)));
  const mutatingOwnCode = passing.then(({ status }) =>
    mutatesOwnCode && status === "passed" ? mutateOwnCode(exam) : [],
  );
  mutatingOwnCode.catch(() => {});
  const behaving = (
    answers
      ? behaves(exam, answers, compiled)
      : Promise.resolve({ check: blocked("behaves", needsAnswers), rulesKept: 0 })
  ).then((behaviour) => (told(behaviour.check), behaviour));
  const judgingSpec = reference
    ? theirExports.then((theirs) => judgeSpec(exam, reference, theirs, ownRun))
    : ownRun.then((run) => judgeSpecAlone(exam, run));

  const [compilesCheck, passesCheck, behaviour, spec] = await Promise.all([
    compiling,
    passing,
    behaving,
    judgingSpec.then((quality) => (told(quality.fair), told(quality.catches), quality)),
  ]);
  const cleanliness = clean(exam, await review, spec.smells);
  told(cleanliness.check);

  const isSound =
    [compilesCheck, passesCheck].every(({ status }) => status === "passed") && spec.fair.status !== "failed";
  let ownMutants: OwnMutant[] = [];
  if (isSound && mutatesOwnCode) ownMutants = await mutatingOwnCode;
  else if (isSound && advise) ownMutants = spec.breakages.mutants;
  const caught = ownMutants.filter((mutant) => !isMissed(mutant)).length;
  const catchesCheck =
    isSound && !reference
      ? told(
          blocked(
            "catches",
            `needs the answers; your spec catches ${caught} of ${ownMutants.length} mutants of your own code`,
          ),
        )
      : spec.catches;

  const checks = [compilesCheck, passesCheck, behaviour.check, spec.fair, catchesCheck, cleanliness.check];
  return {
    verdict: {
      schema: "redbar/check/v1",
      exercise: exercise.name,
      done: checks.every(({ status }) => status === "passed"),
      checks,
      ...tally(spec.breakages),
      rules: { kept: behaviour.rulesKept, total: exercise.brief.rules.length },
      tests: spec.tests,
      advice: [...cleanliness.advice, ...unneededCode(ownMutants, files)],
    },
    breakages: spec.breakages,
  };
}
