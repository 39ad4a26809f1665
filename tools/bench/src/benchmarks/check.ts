import type { Exercise } from "@redbar/workshop";
import type { Benchmark } from "../benchmark.js";
import { everyExercise, redbarBin, vitestBin } from "../checkout.js";
import { race, rowsAgainstVitest, type Times } from "../measuring/against-vitest.js";
import { runNode } from "../measuring/run-node.js";
import { finishedAnswer, inScratchProject, ordinarySetUp } from "../projects/scratch-project.js";

/** `check` exits with 0 only if the exercise is done. */
function timesOn(exercise: Exercise, rounds: number): Promise<Times> {
  const { name, topic } = exercise;
  return inScratchProject(
    { ...ordinarySetUp, ...finishedAnswer(exercise) },
    async (cwd) => {
      const seconds = async (...args: string[]): Promise<number> => (await runNode(args, { cwd })).seconds;
      const check = async () => ({ check: await seconds(redbarBin, "check", name, "--from", ".") });
      return (await race({ name, rounds }, check, () => seconds(vitestBin, "run"))).check;
    },
    `solutions/${topic}`,
  );
}

const measure: Benchmark = async ({ exercises, rounds = 3 }) => {
  const all: Times[] = [];
  for (const exercise of await everyExercise(exercises)) all.push(await timesOn(exercise, rounds));
  return rowsAgainstVitest("a cold `check`", all, 2);
};

export default measure;
