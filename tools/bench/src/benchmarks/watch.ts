import type { Exercise } from "@redbar/workshop";
import type { Benchmark, Row } from "../benchmark.js";
import { everyExercise, vitestBin } from "../checkout.js";
import { race, rowsAgainstVitest, type Times } from "../measuring/against-vitest.js";
import { runNode } from "../measuring/run-node.js";
import { watchMemory } from "../measuring/tree-memory.js";
import { inWatchLoop, type Loop } from "../measuring/watch-loop.js";
import { finishedAnswer, inScratchProject, ordinarySetUp } from "../projects/scratch-project.js";

function timesOn(exercise: Exercise, rounds: number): Promise<{ code: Times; spec: Times }> {
  const { name, topic } = exercise;
  const timesIn = (cwd: string, { save }: Loop): ReturnType<typeof timesOn> =>
    race(
      { name, rounds },
      async () => ({ code: await save("src"), spec: await save("spec") }),
      async () => (await runNode([vitestBin, "run"], { cwd })).seconds,
    );
  const files = { ...ordinarySetUp, ...finishedAnswer(exercise) };
  return inScratchProject(files, (cwd) => inWatchLoop(exercise, (loop) => timesIn(cwd, loop)), topic);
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
  const all: Record<"code" | "spec", Times>[] = [];
  for (const exercise of await everyExercise(exercises)) all.push(await timesOn(exercise, rounds));
  const rows = (["code", "spec"] as const).flatMap((part) =>
    rowsAgainstVitest(
      `a save of the ${part}`,
      all.map((times) => times[part]),
      0.4,
    ),
  );
  if (exercises.length > 0) return rows;
  const [exercise] = await everyExercise(["data-dispatch"]);
  return [...rows, await inWatchLoop(exercise as Exercise, memory)];
};
export default watch;
