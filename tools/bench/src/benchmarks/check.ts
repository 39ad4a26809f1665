import { checkoutCatalogue, type Exercise, loadCurriculum } from "@redbar/workshop";
import { type Benchmark, median, type Row } from "../benchmark.js";
import { checkout, redbarBin, vitestBin } from "../checkout.js";
import { runNode } from "../measuring/run-node.js";
import { inScratchProject, ordinarySetUp } from "../projects/scratch-project.js";

const rounds = 3;
const limit = 3;

interface Times {
  name: string;
  check: number;
  vitest: number;
}

/** A finished answer whose code is not the reference, so that no work is spared. `check` exits with 0 only if it is done. */
function timesOn({ name, topic, answers }: Exercise): Promise<Times> {
  const files = { ...ordinarySetUp, ...answers?.solution, ...answers?.alternatives[0]?.changed };
  return inScratchProject(
    files,
    async (cwd) => {
      const [check, vitest]: [number[], number[]] = [[], []];
      for (let round = 0; round < rounds; round++) {
        check.push((await runNode([redbarBin, "check", name, "--from", "."], { cwd })).seconds);
        vitest.push((await runNode([vitestBin, "run"], { cwd })).seconds);
      }
      return { name, check: median(check), vitest: median(vitest) };
    },
    topic,
  );
}

const ratio = ({ check, vitest }: Times): number => check / vitest;

function rowOf(work: string, times: Times): Row {
  return {
    work: `${work} (\`${times.name}\`)`,
    redbar: `${times.check.toFixed(1)} s`,
    other: `\`vitest run\` ${times.vitest.toFixed(1)} s`,
    result: `${ratio(times).toFixed(2)}× its time`,
    must: `at most ${limit}×`,
    aim: "1.5×",
    holds: ratio(times) <= limit,
  };
}

/** The median exercise, the slowest that keeps the limit, and each one that does not. */
const measure: Benchmark = async () => {
  const all: Times[] = [];
  for (const exercise of (await loadCurriculum(checkoutCatalogue(checkout))).exercises)
    all.push(await timesOn(exercise));
  all.sort((one, other) => ratio(one) - ratio(other));
  const within = all.filter((times) => ratio(times) <= limit);
  return [
    rowOf(`a cold \`check\`, the median of ${all.length} exercises`, all[all.length >> 1] as Times),
    ...within.slice(-1).map((times) => rowOf(`the slowest of the ${within.length} within the limit`, times)),
    ...all.slice(within.length).map((times) => rowOf("over the limit", times)),
  ];
};

export default measure;
