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
const limit = 3;

interface Times {
  name: string;
  checks: number;
  withAdvice: number;
  vitest: number;
}

/** A finished answer whose code is not the reference, so that no work is spared. `check` exits with 0 only if it is done. */
function timesOn({ name, topic, answers }: Exercise): Promise<Times> {
  const files = { ...ordinarySetUp, ...answers?.solution, ...answers?.alternatives[0]?.changed };
  const check = [redbarBin, "check", name, "--from", "."];
  return inScratchProject(
    files,
    async (cwd) => {
      const [checks, withAdvice, vitest]: [number[], number[], number[]] = [[], [], []];
      for (let round = 0; round < rounds; round++) {
        checks.push((await runNode([...check, "--quick"], { cwd })).seconds);
        vitest.push((await runNode([vitestBin, "run"], { cwd })).seconds);
        withAdvice.push((await runNode(check, { cwd })).seconds);
      }
      return { name, checks: median(checks), withAdvice: median(withAdvice), vitest: median(vitest) };
    },
    topic,
  );
}

type Figure = "checks" | "withAdvice";
const ratio = (times: Times, figure: Figure): number => times[figure] / times.vitest;

function rowOf(work: string, times: Times, figure: Figure): Row {
  return {
    work: `${work} (\`${times.name}\`)`,
    redbar: `${times[figure].toFixed(1)} s`,
    other: `\`vitest run\` ${times.vitest.toFixed(1)} s`,
    result: `${ratio(times, figure).toFixed(1)}× its time`,
    must: `at most ${limit}×`,
    aim: "1.5×",
    holds: ratio(times, figure) <= limit,
  };
}

function medianAndWorst(work: string, all: Times[], figure: Figure): Row[] {
  const sorted = all.toSorted((one, other) => ratio(one, figure) - ratio(other, figure));
  return [
    rowOf(`${work}, the median of ${all.length} exercises`, sorted[all.length >> 1] as Times, figure),
    rowOf(`${work}, the worst of them`, sorted.at(-1) as Times, figure),
  ];
}

async function timesOf(wanted: string[]): Promise<Times[]> {
  const all: Times[] = [];
  for (const exercise of (await loadCurriculum(checkoutCatalogue(checkout), wanted)).exercises)
    all.push(await timesOn(exercise));
  return all;
}

const measure: Benchmark = async () => {
  const core = await timesOf(names);
  const slowest = await timesOf(["smtp-delivery"]);
  return [
    ...medianAndWorst("a cold `check`, all six checks and the advice", core, "withAdvice"),
    ...medianAndWorst("the same with `--quick`", core, "checks"),
    ...slowest.map((times) => rowOf("a cold `check` where tests wait for a real server", times, "withAdvice")),
  ];
};

export default measure;
