import path from "node:path";
import { checkoutCatalogue, type Exercise, loadCurriculum } from "@redbar/workshop";
import { type Benchmark, median, type Row } from "../benchmark.js";
import { checkout, redbarBin } from "../checkout.js";
import { runNode } from "../measuring/run-node.js";
import { inScratchProject, ordinarySetUp } from "../projects/scratch-project.js";

/** The first exercise of each core topic. */
const names = [
  ...["building-alarms", "payroll-policies", "data-dispatch", "message-inbound"],
  ...["dump-into", "injected-encoding", "product-name"],
];
const vitestBin = path.join(checkout, "node_modules/vitest/vitest.mjs");
const rounds = 5;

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
      const times = { check: [] as number[], vitest: [] as number[] };
      for (let round = 0; round < rounds; round++) {
        times.check.push((await runNode([redbarBin, "check", name, "--from", "."], { cwd })).seconds);
        times.vitest.push((await runNode([vitestBin, "run"], { cwd })).seconds);
      }
      return { name, check: median(times.check), vitest: median(times.vitest) };
    },
    topic,
  );
}

const measure: Benchmark = async () => {
  const all: Times[] = [];
  for (const exercise of (await loadCurriculum(checkoutCatalogue(checkout), names)).exercises)
    all.push(await timesOn(exercise));
  all.sort((one, other) => one.check / one.vitest - other.check / other.vitest);
  const row = (rank: string, { name, check, vitest }: Times): Row => ({
    work: `a cold \`check\`, the ${rank} of ${all.length} exercises (\`${name}\`)`,
    redbar: `${check.toFixed(1)} s`,
    other: `\`vitest run\` ${vitest.toFixed(1)} s`,
    result: `${(check / vitest).toFixed(1)}× its time`,
    must: "at most 3×",
    aim: "1.5×",
    holds: check / vitest <= 3,
  });
  return [row("median", all[all.length >> 1] as Times), row("worst", all.at(-1) as Times)];
};

export default measure;
