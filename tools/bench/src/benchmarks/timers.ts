import type { Benchmark } from "../benchmark.js";
import { race } from "../measuring/race.js";
import { timerProject } from "../projects/timer-project.js";
import { inScratchProject } from "../projects/scratch-project.js";

const measure: Benchmark = () =>
  inScratchProject(timerProject(5), async (project) => [
    await race({ work: "a project on real timers", project, rounds: 1, must: 1 }),
  ]);

export default measure;
