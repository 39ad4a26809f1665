import type { Exercise } from "@redbar/workshop";
import { type Benchmark, median } from "../benchmark.js";
import { everyExercise, redbarBin, vitestBin } from "../checkout.js";
import { rowsAgainstVitest, type Times } from "../measuring/against-vitest.js";
import { runNode } from "../measuring/run-node.js";
import { finishedAnswer, inScratchProject, ordinarySetUp } from "../projects/scratch-project.js";

const rounds = 3;

/** `check` exits with 0 only if the exercise is done. */
function timesOn(exercise: Exercise): Promise<Times> {
  const { name, topic } = exercise;
  return inScratchProject(
    { ...ordinarySetUp, ...finishedAnswer(exercise) },
    async (cwd) => {
      const [check, vitest]: [number[], number[]] = [[], []];
      for (let round = 0; round < rounds; round++) {
        check.push((await runNode([redbarBin, "check", name, "--from", "."], { cwd })).seconds);
        vitest.push((await runNode([vitestBin, "run"], { cwd })).seconds);
      }
      return { name, redbar: median(check), vitest: median(vitest) };
    },
    topic,
  );
}

const measure: Benchmark = async () => {
  const all: Times[] = [];
  for (const exercise of await everyExercise()) all.push(await timesOn(exercise));
  return rowsAgainstVitest("a cold `check`", all, { limit: 3, aim: "1.5×" });
};

export default measure;
