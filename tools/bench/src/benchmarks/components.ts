import type { Benchmark } from "../benchmark.js";
import { race } from "../measuring/race.js";
import { componentProject } from "../projects/component-project.js";
import { inScratchProject } from "../projects/scratch-project.js";

const measure: Benchmark = () =>
  inScratchProject(
    componentProject(4),
    async (project) => [await race({ work: "a React project with Testing Library", project, rounds: 1, must: 4 })],
    "tools/bench",
  );

export default measure;
