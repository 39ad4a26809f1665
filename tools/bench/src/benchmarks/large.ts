import type { Benchmark } from "../benchmark.js";
import { race } from "../measuring/race.js";
import { generatedProject } from "../projects/generated-project.js";
import { inScratchProject } from "../projects/scratch-project.js";

const measure: Benchmark = () =>
  inScratchProject(generatedProject(44), async (project) => [
    await race({ work: "a generated project", project, rounds: 1, must: 4 }),
  ]);

export default measure;
