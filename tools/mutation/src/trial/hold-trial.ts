import { specKeyOf } from "../runner/run.js";
import { Hearing } from "./hearing.js";
import type { Outcome, Ruling, Suspect, Trial } from "./trial.js";

const rounds = 4;

/** Runs the specs against each suspect, with control runs mixed in, until every catch has proved reliable. */
export async function holdTrial(trial: Trial, suspects: readonly Suspect[]): Promise<Ruling> {
  const ruling: Omit<Ruling, "outcomes"> = { orderDependent: [], unreliable: [] };
  const outcomes = new Map<Suspect, Outcome | undefined>();
  let open = suspects;
  const inOrder = new Set<string>();
  for (let round = 0; round < rounds; round++) {
    const hearing = new Hearing(trial, [...(trial.ignored ?? []), ...ruling.unreliable], inOrder);
    const { outcomes: heard, doubted } = await hearing.hear(open);
    open.forEach((suspect, index) => outcomes.set(suspect, heard[index]));
    if (doubted.length === 0) return { ...ruling, outcomes: suspects.map((each) => outcomes.get(each) as Outcome) };

    // A test that needs its neighbours looks unreliable when it is picked out, so its file gets a second chance.
    ruling.unreliable.push(...doubted.filter((test) => inOrder.has(specKeyOf(test))));
    ruling.orderDependent = [...ruling.orderDependent, ...doubted].filter((test) => !ruling.unreliable.includes(test));
    const files = new Set(doubted.map(specKeyOf));
    for (const file of files) inOrder.add(file);
    open = suspects.filter(({ reachedBy }) => reachedBy.some((test) => files.has(specKeyOf(test))));
  }
  const everyTest = trial.baseline.tests.map(({ id }) => id).filter((id) => !trial.ignored?.includes(id));
  return {
    outcomes: suspects.map(() => ({ kind: "missed", reachedBy: [] })),
    orderDependent: [],
    unreliable: everyTest,
  };
}
