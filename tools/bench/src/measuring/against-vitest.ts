import { median, type Row } from "../benchmark.js";

/** One exercise's seconds. */
export interface Times {
  name: string;
  redbar: number;
  vitest: number;
}

const ratio = ({ redbar, vitest }: Times): number => redbar / vitest;

/** Medians over rounds, each of which times some work of Redbar's and then Vitest, so that a busy machine slows both. */
export async function race<Work extends string>(
  { name, rounds }: { name: string; rounds: number },
  runRedbar: () => Promise<Record<Work, number>>,
  runVitest: () => Promise<number>,
): Promise<Record<Work, Times>> {
  const [redbar, vitest]: [Record<Work, number>[], number[]] = [[], []];
  while (vitest.length < rounds) {
    redbar.push(await runRedbar());
    vitest.push(await runVitest());
  }
  const timesOf = (work: Work): Times => ({
    name,
    redbar: median(redbar.map((each) => each[work])),
    vitest: median(vitest),
  });
  const works = Object.keys(redbar[0] ?? {}) as Work[];
  return Object.fromEntries(works.map((work) => [work, timesOf(work)])) as Record<Work, Times>;
}

/** The median exercise, which must keep the limit, and the slowest, which is only reported. */
export function rowsAgainstVitest(work: string, times: readonly Times[], limit: number): Row[] {
  if (times.length === 0) return [];
  const rowOf = (which: string, one: Times): Row => ({
    work: `${work}, ${which} (\`${one.name}\`)`,
    redbar: `${one.redbar.toFixed(2)} s`,
    other: `\`vitest run\` ${one.vitest.toFixed(2)} s`,
    result: `${ratio(one).toFixed(2)}× its time`,
    holds: true,
  });
  const all = times.toSorted((one, other) => ratio(one) - ratio(other));
  const middle = all[all.length >> 1] as Times;
  return [
    {
      ...rowOf(`the median of ${all.length} exercises`, middle),
      must: `at most ${limit}×`,
      holds: ratio(middle) <= limit,
    },
    rowOf("the slowest", all.at(-1) as Times),
  ];
}
