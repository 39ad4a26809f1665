import { readFileSync } from "node:fs";
import path from "node:path";
import type { Benchmark } from "../benchmark.js";
import { checkout } from "../checkout.js";
import { race } from "../measuring/race.js";
import { inScratchProject, ordinarySetUp } from "../projects/scratch-project.js";

const fixture = path.join(checkout, "tools/cli/spec/mutate/fixtures/greenhouse");
const files = ["src/climate.ts", "src/crew.ts", "spec/climate.spec.ts", "spec/crew.spec.ts"];

const measure: Benchmark = () => {
  const texts = Object.fromEntries(files.map((file) => [file, readFileSync(path.join(fixture, file), "utf8")]));
  return inScratchProject({ ...ordinarySetUp, ...texts }, async (project) => [
    await race({ work: "a small project", project, rounds: 3, must: 7 }),
  ]);
};

export default measure;
