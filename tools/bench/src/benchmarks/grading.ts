import path from "node:path";
import { CannotRun, checkoutCatalogue, type Exercise, loadCurriculum } from "@redbar/workshop";
import { readGrades } from "@redbar/workshop/grading";
import type { Benchmark } from "../benchmark.js";
import { checkout, redbarBin } from "../checkout.js";
import { type Finished, runNode } from "../measuring/run-node.js";
import { runStryker } from "../mutation/engines.js";
import { workOf } from "../projects/generated-class.js";
import { inScratchProject, ordinarySetUp } from "../projects/scratch-project.js";
import { fromMoodle } from "../projects/untidy-class.js";

/** The first exercise of each core topic. */
const names = [
  ...["building-alarms", "payroll-policies", "data-dispatch", "message-inbound"],
  ...["dump-into", "injected-encoding", "product-name"],
];
const classSize = 30;
/** Stryker is timed on this many submissions of each exercise. */
const sample = 2;

/** A time counts only if every exercise of everyone was really checked. */
function grade(size: number, exercises: readonly Exercise[], weighed = false): Promise<Finished> {
  return inScratchProject(fromMoodle(size, exercises), async (cwd) => {
    const finished = await runNode([redbarBin, "grade", "download.zip", "--roster", "roster.csv", "--out", "grades"], {
      cwd,
      weighed,
    });
    const { participants } = readGrades(path.join(cwd, "grades"));
    const results = [...new Map(participants.map((each) => [each.folder, each.exercises])).values()].flat();
    const checked = results.filter(({ faults, rules }) => faults.caught > 0 && rules.kept === rules.total).length;
    if (checked < size * exercises.length)
      throw new CannotRun(`Only ${checked} of ${size * exercises.length} exercises were graded as expected.`);
    return finished;
  });
}

async function strykerSeconds(exercises: readonly Exercise[]): Promise<number> {
  // Redbar never mutates `src/given/`, so Stryker is spared it too.
  const settings = JSON.parse(ordinarySetUp["stryker.conf.json"] ?? "") as object;
  const setUp = {
    ...ordinarySetUp,
    "stryker.conf.json": JSON.stringify({ ...settings, mutate: ["src/**/*.ts", "!src/given/**"] }),
  };
  let seconds = 0;
  for (const exercise of exercises)
    for (let participant = 0; participant < sample; participant++)
      seconds += (
        await inScratchProject(
          { ...setUp, ...workOf(participant, exercise) },
          (cwd) => runStryker({ cwd }),
          `solutions/${exercise.topic}`,
        )
      ).seconds;
  return (seconds * classSize) / sample;
}

const measure: Benchmark = async () => {
  const { exercises } = await loadCurriculum(checkoutCatalogue(checkout), names);
  const ours = await grade(classSize, exercises);
  const theirs = await strykerSeconds(exercises);
  const one = exercises.filter(({ name }) => name === "data-dispatch");
  const [small, large] = [await grade(classSize, one, true), await grade(10 * classSize, one, true)];

  const flat = (what: string, before: number, after: number, shown: (figure: number) => string) => ({
    work: `${what} of \`grade\`, ${10 * classSize} submissions × 1 exercise`,
    redbar: shown(after),
    other: `${shown(before)} at ${classSize}`,
    result: `${(after / before).toFixed(2)}×`,
    must: "under 1.25×",
    holds: after / before < 1.25,
  });
  return [
    {
      work: `\`grade\`, ${classSize} untidy submissions × ${names.length} exercises in a Moodle zip, ${ours.stdout.includes("Not isolated") ? "not " : ""}isolated`,
      redbar: `${ours.seconds.toFixed(0)} s`,
      other: `Stryker ${theirs.toFixed(0)} s, scaled from ${sample * names.length} of the ${classSize * names.length} runs`,
      result: `${(theirs / ours.seconds).toFixed(1)}×`,
      must: "10×",
      holds: theirs / ours.seconds >= 10,
    },
    flat(
      "time for each submission",
      small.seconds / classSize,
      large.seconds / (10 * classSize),
      (each) => `${each.toFixed(2)} s`,
    ),
    flat("peak memory", small.peakBytes, large.peakBytes, (bytes) => `${Math.round(bytes / 1e6)} MB`),
  ];
};

export default measure;
