import type { Exercise } from "@redbar/workshop";
import type { Benchmark, Row } from "../benchmark.js";
import { everyExercise, vitestBin } from "../checkout.js";
import { race, rowsAgainstVitest, type Times } from "../measuring/against-vitest.js";
import { runNode } from "../measuring/run-node.js";
import { watchMemory } from "../measuring/tree-memory.js";
import { inWatchLoop, type Loop } from "../measuring/watch-loop.js";
import { finishedAnswer, inScratchProject, mayChangeCode, ordinarySetUp } from "../projects/scratch-project.js";

const works = {
  bar: ["the bar after a save", 0.2],
  code: ["a save of the code", 0.4],
  spec: ["a save of the spec", 0.4],
} as const;
type Work = keyof typeof works;

/** The bar is timed on both saves, and the slower counts. */
async function saveBoth({ save }: Loop, exercise: Exercise): Promise<Record<Work, number>> {
  const [code, spec] = [mayChangeCode(exercise) ? await save("src") : undefined, await save("spec")];
  return { bar: Math.max(code?.bar ?? 0, spec.bar), code: code?.verdict ?? NaN, spec: spec.verdict };
}

function timesOn(exercise: Exercise, rounds: number): Promise<Record<Work, Times>> {
  const { name, topic } = exercise;
  const timesIn = (cwd: string, loop: Loop): ReturnType<typeof timesOn> =>
    race(
      { name, rounds },
      () => saveBoth(loop, exercise),
      async () => (await runNode([vitestBin, "run"], { cwd })).seconds,
    );
  const files = { ...ordinarySetUp, ...finishedAnswer(exercise) };
  return inScratchProject(files, (cwd) => inWatchLoop(exercise, (loop) => timesIn(cwd, loop)), `solutions/${topic}`);
}

/** Heaps swell and shrink as garbage is collected, so peaks over many saves are compared. */
async function memory({ pid, save }: Loop): Promise<Row> {
  const peaks: number[] = [];
  for (let quarter = 0; quarter < 4; quarter++) {
    const watching = watchMemory(pid);
    try {
      for (let turn = 0; turn < 50; turn++) await save(turn % 2 ? "src" : "spec");
    } finally {
      peaks.push(await watching.stop());
    }
  }
  const growth = (peaks[3] ?? NaN) / (peaks[1] ?? NaN);
  return {
    work: "peak memory of `start` and its workers in each 50 of 200 saves",
    redbar: `${peaks.map((bytes) => Math.round(bytes / 1e6)).join(", ")} MB`,
    other: "",
    result: `the last is ${growth.toFixed(2)} of the second`,
    must: "at most 1.1",
    holds: growth <= 1.1,
  };
}

const watch: Benchmark = async ({ exercises, rounds = 5 }) => {
  const guided: Record<Work, Times>[] = [];
  const open: Record<Work, Times>[] = [];
  for (const exercise of await everyExercise(exercises))
    (exercise.stages ? open : guided).push(await timesOn(exercise, rounds));
  const rowsOf = (all: Record<Work, Times>[], work: Work, words: string, limit: number): Row[] =>
    rowsAgainstVitest(
      words,
      all.map((times) => times[work]).filter(({ redbar }) => !Number.isNaN(redbar)),
      limit,
    );
  const rows = [
    ...Object.entries(works).flatMap(([work, [words, limit]]) => rowsOf(guided, work as Work, words, limit)),
    // Their own code is mutated there, so a save of it can reuse no run.
    ...(["code", "spec"] as const).flatMap((work) => rowsOf(open, work, `${works[work][0]} in an open exercise`, 1)),
  ];
  if (exercises.length > 0) return rows;
  const [exercise] = await everyExercise(["data-dispatch"]);
  return [...rows, await inWatchLoop(exercise as Exercise, memory)];
};
export default watch;
