import { median, type Row } from "../benchmark.js";

/** One exercise's seconds. */
export interface Times {
  name: string;
  redbar: number;
  vitest: number;
}

const ratio = ({ redbar, vitest }: Times): number => redbar / vitest;

const roundsNearTheLimit = 11;

/**
 * Medians over rounds, each of which times some work of Redbar's and then Vitest, so that a busy machine slows both.
 * A result near the limit, on either side, could be noise, and gets more rounds. Every round counts.
 */
export async function race<Work extends string>(
  { name, rounds, limit }: { name: string; rounds: number; limit: number },
  works: Record<Work, () => Promise<number>>,
  runVitest: () => Promise<number>,
): Promise<Record<Work, Times>> {
  const runners = (Object.keys(works) as Work[]).map((work) => ({ work, seconds: [] as number[] }));
  const vitest: number[] = [];
  const after = async (total: number): Promise<[Work, Times][]> => {
    while (vitest.length < total) {
      for (const { work, seconds } of runners) seconds.push(await works[work]());
      vitest.push(await runVitest());
    }
    return runners.map(({ work, seconds }) => [work, { name, redbar: median(seconds), vitest: median(vitest) }]);
  };
  const isNear = (await after(rounds)).some(([, one]) => ratio(one) > limit * 0.75 && ratio(one) < limit / 0.75);
  return Object.fromEntries(await after(isNear ? roundsNearTheLimit : rounds)) as Record<Work, Times>;
}

/** The median exercise, the slowest that keeps the limit, and each one that does not. */
export function rowsAgainstVitest(work: string, times: readonly Times[], goal: { limit: number; aim?: string }): Row[] {
  const rowOf = (which: string, one: Times): Row => ({
    work: `${work}, ${which} (\`${one.name}\`)`,
    redbar: `${one.redbar.toFixed(2)} s`,
    other: `\`vitest run\` ${one.vitest.toFixed(2)} s`,
    result: `${ratio(one).toFixed(2)}× its time`,
    must: `at most ${goal.limit}×`,
    aim: goal.aim,
    holds: ratio(one) <= goal.limit,
  });
  const all = times.toSorted((one, other) => ratio(one) - ratio(other));
  const within = all.filter((one) => ratio(one) <= goal.limit);
  const slowest = within.length < all.length ? `the slowest of the ${within.length} within the limit` : "the slowest";
  return [
    rowOf(`the median of ${all.length} exercises`, all[all.length >> 1] as Times),
    ...within.slice(-1).map((one) => rowOf(slowest, one)),
    ...all.slice(within.length).map((one) => rowOf("over the limit", one)),
  ];
}
