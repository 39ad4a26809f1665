import type { Benchmark } from "../benchmark.js";
import { race } from "../measuring/race.js";
import { fileProject } from "../projects/file-project.js";
import { inScratchProject } from "../projects/scratch-project.js";

const measure: Benchmark = () =>
  inScratchProject(fileProject(6), async (project) => [
    await race({ work: "a project that writes files", project, rounds: 1, must: 1 }),
  ]);

export default measure;
