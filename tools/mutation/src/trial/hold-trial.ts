import { specKeyOf } from "../runner/run.js";
import { Hearing } from "./hearing.js";
import type { Ruling, Suspect, Trial } from "./trial.js";

const rounds = 4;

/** Runs the specs against each suspect, with control runs mixed in, until every catch has proved reliable. */
export async function holdTrial(trial: Trial, suspects: readonly Suspect[]): Promise<Ruling> {
  const ruling: Ruling = { outcomes: [], orderDependent: [], unreliable: [] };
  const inOrder = new Set<string>();
  for (let round = 0; round < rounds; round++) {
    const hearing = new Hearing(trial, [...(trial.ignored ?? []), ...ruling.unreliable], inOrder);
    const { outcomes, doubted } = await hearing.hear(suspects);
    if (doubted.length === 0) return { ...ruling, outcomes };

    // A test that needs its neighbours looks unreliable when it is picked out, so its file gets a second chance.
    ruling.unreliable.push(...doubted.filter((test) => inOrder.has(specKeyOf(test))));
    ruling.orderDependent = [...ruling.orderDependent, ...doubted].filter((test) => !ruling.unreliable.includes(test));
    for (const test of doubted) inOrder.add(specKeyOf(test));
  }
  const everyTest = trial.baseline.tests.map(({ id }) => id).filter((id) => !trial.ignored?.includes(id));
  return {
    outcomes: suspects.map(() => ({ kind: "missed", reachedBy: [] })),
    orderDependent: [],
    unreliable: everyTest,
  };
}
