import type { Row } from "../benchmark.js";

/** One exercise's seconds. */
export interface Times {
  name: string;
  redbar: number;
  vitest: number;
}

const ratio = ({ redbar, vitest }: Times): number => redbar / vitest;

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
