import { type BrokenVersion, brokenVersionsOf, testMutants } from "@redbar/mutation";
import { excuseFor } from "../../exercises/excuses.js";
import { mapTexts } from "../../exercises/files.js";
import { seed, specsOf } from "../context.js";
import { onOwnBrokenCode } from "../open/proven-mutants.js";
import { FaultReach } from "../running/fault-reach.js";
import { catchersIn, statusOf } from "../running/outcomes.js";
import type { Breakages } from "../verdict.js";
import { baseline, dryRuns } from "./correct-code.js";
import { type Fact, fact } from "./fact.js";
import { onReference, reference } from "./reference.js";
import { type Standings, standingsOnCorrectCode } from "./standings.js";
import { typeFaultCatchers } from "./type-faults.js";
import { type Discounted, discountingUnchosen } from "./unchosen-expectations.js";

/** Their fair tests on each fault and mutant of the reference. The standings are final: these runs have controls too. */
export const onBrokenCode: Fact<Breakages & { standings: Standings; discounted?: Discounted }> = fact(
  async (context) => {
    if (context.exercise.stages) return onOwnBrokenCode(context);
    const { source, faults, excused, mutantSets } = reference(context);
    const { run, obstacle } = await baseline(context);
    const [before, on] = await Promise.all([standingsOnCorrectCode(context), onReference(context)]);

    const reached = obstacle ? [] : await dryRuns(context);
    const versions = reached.flatMap(({ set, version, run }) => brokenVersionsOf(set, version, run));
    const mutants = (await Promise.all(mutantSets))
      .flatMap(({ mutants }) => mutants)
      .map((mutant, index) => ({
        ...mutant,
        coveredBy: versions[index]?.reachedBy.filter((test) => before.of(test) === "fair") ?? [],
        reason: excuseFor(mutant, excused)?.reason,
      }));
    const mutantVersions = versions.map((each, index) => (mutants[index]?.reason ? { ...each, reachedBy: [] } : each));

    const faultReach = new FaultReach(source, mutants);
    const faultVersions = faults.map(({ changed, typesOnly }, index): BrokenVersion => {
      // Where a fault's file differs from the reference's, so does its control's, though in nothing that matters.
      const padded = mapTexts(changed, (_, file) => "void 0;\n".repeat(index + 1) + source[file]);
      return {
        version: on(changed),
        control: on(padded),
        reachedBy: typesOnly || obstacle ? [] : before.with("fair"),
        likelyCatchers: faultReach.of(changed),
        exhaustive: true,
      };
    });

    const lastCatchers = context.tools.lastCatchers.of("reference", mutants, run);
    const ignored = before.with("unfair", "own", "unjudged");
    const suite = { runner: context.runner, seed, baseline: run, specs: specsOf(context.files) };
    const all = [...faultVersions, ...lastCatchers.addTo(mutantVersions)];
    const [{ outcomes, unreliable, discounted }, byTypes] = await Promise.all([
      discountingUnchosen(context, faults, (tests) =>
        testMutants(all, { ...suite, ignored: [...ignored, ...tests], policy: "grading" }),
      ),
      obstacle ? [] : typeFaultCatchers(context),
    ]);
    const ofMutants = outcomes.slice(faults.length);
    if (!obstacle) lastCatchers.note(ofMutants);

    const standings = before.withUnreliable(unreliable);
    return {
      standings,
      discounted,
      faults: faults.map((_, index) => {
        const found = new Set([...catchersIn(outcomes[index]), ...(byTypes[index] ?? [])]);
        const caughtBy = [...found].filter((test) => standings.of(test) === "fair");
        return { caught: caughtBy.length > 0, caughtBy };
      }),
      mutants: mutants.map((mutant, index) => ({
        ...mutant,
        status: mutant.reason ? "excused" : statusOf(ofMutants[index]),
        killedBy: catchersIn(ofMutants[index]),
      })),
    };
  },
);
