import type { RunResult } from "@redbar/mutation";
import type { ExportsByFile } from "../analysis/exports.js";
import { blinkingTests } from "./blinking.js";
import { isMissed, nothingCaught, tryBreakages } from "./breakages.js";
import { catches } from "./catches.js";
import type { Examination } from "./examination.js";
import { fair, hearFairness } from "./fair.js";
import { titleOf } from "./mishaps.js";
import { blocked } from "./outcome.js";
import type { Reference } from "./reference.js";
import { withRulesBroken } from "./rules-broken.js";
import { specifiedMoreThanOnce } from "./specified-twice.js";
import { StandIn } from "./stand-in.js";
import type { Breakages, Check, Finding, TestSummary } from "./verdict.js";

export interface SpecQuality {
  fair: Check;
  catches: Check;
  tests: TestSummary[];
  breakages: Breakages;
  /** Smells that only running shows. */
  smells: Finding[];
}

/** All that is learnt by running their spec on the answers: `fair`, `catches`, and two smells. */
export async function judgeSpec(
  exam: Examination,
  reference: Reference,
  theirExports: ExportsByFile,
  ownRun: Promise<RunResult>,
): Promise<SpecQuality> {
  const standIn = new StandIn(exam.files, theirExports, await reference.exports);
  const fairness = await hearFairness(exam, reference, standIn, ownRun);
  const { version, baseline, standings, obstacle } = fairness;
  const [tried, blinking] = obstacle
    ? [await nothingCaught(reference), []]
    : await Promise.all([tryBreakages(exam, reference, standIn, fairness), blinkingTests(exam, version, baseline)]);

  const isExplained = !obstacle && standings.with("fair").length > 0;
  const missed = isExplained ? await withRulesBroken(exam.trusted, reference, tried.mutants.filter(isMissed)) : [];
  const breakages = { ...tried, mutants: tried.mutants.map((each) => missed.find(({ id }) => id === each.id) ?? each) };

  // A spec file that needs their own code in order to load has tests that the reference never saw.
  const unseen = (await ownRun).tests.filter(({ id }) => standings.of(id) === undefined);
  const tests = [...baseline.tests, ...unseen].map(({ id, titles, file, line }): TestSummary => {
    const isRejected = standings.objections.some((objection) => objection.file === file);
    const standing = standings.of(id) ?? (obstacle || isRejected ? "unjudged" : "own");
    return { id, title: titleOf(titles), file, line, standing };
  });
  const { faults } = reference.answers;
  return {
    fair: fair(fairness, tests.filter(({ standing }) => standing === "own").length),
    catches: obstacle ? blocked("catches", obstacle) : catches(faults, breakages, standings),
    tests,
    breakages,
    smells: [...blinking, ...specifiedMoreThanOnce(faults, breakages, baseline.tests)],
  };
}

/** Without the answers, all that can be said of a spec is whether it blinks on their own code. */
export async function judgeSpecAlone(exam: Examination, ownRun: RunResult): Promise<SpecQuality> {
  const hangs = ownRun.stall || ownRun.tests.some(({ failure }) => failure?.cause);
  return {
    fair: blocked("fair", needsAnswers),
    catches: blocked("catches", needsAnswers),
    tests: ownRun.tests.map(({ id, titles, file, line }) => ({
      id,
      title: titleOf(titles),
      file,
      line,
      standing: "unjudged",
    })),
    breakages: { faults: [], mutants: [] },
    smells: hangs ? [] : await blinkingTests(exam, exam.version(exam.files), ownRun),
  };
}

export const needsAnswers = "needs the answers, which this folder does not have";
