import type { Exercise } from "@redbar/workshop";
import type { Benchmark } from "../benchmark.js";
import { everyExercise, redbarBin, vitestBin } from "../checkout.js";
import { race, rowsAgainstVitest, type Times } from "../measuring/against-vitest.js";
import { runNode } from "../measuring/run-node.js";
import { finishedAnswer, inScratchProject, ordinarySetUp } from "../projects/scratch-project.js";

const limit = 3;

/** `check` exits with 0 only if the exercise is done. */
function timesOn(exercise: Exercise): Promise<Times> {
  const { name, topic } = exercise;
  return inScratchProject(
    { ...ordinarySetUp, ...finishedAnswer(exercise) },
    async (cwd) => {
      const timing =
        (...args: string[]) =>
        async () =>
          (await runNode(args, { cwd })).seconds;
      const check = timing(redbarBin, "check", name, "--from", ".");
      return (await race({ name, rounds: 3, limit }, { check }, timing(vitestBin, "run"))).check;
    },
    topic,
  );
}

const measure: Benchmark = async () => {
  const all: Times[] = [];
  for (const exercise of await everyExercise()) all.push(await timesOn(exercise));
  return rowsAgainstVitest("a cold `check`", all, { limit, aim: "1.5×" });
};

export default measure;
