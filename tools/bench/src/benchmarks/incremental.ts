import { CannotRun } from "@redbar/mutation";
import { type Benchmark, median } from "../benchmark.js";
import { runRedbar } from "../mutation/engines.js";
import { describeDifference, differs, pairVerdicts } from "../mutation/verdicts.js";
import { generatedProject } from "../projects/generated-project.js";
import { inScratchProject, writeFiles } from "../projects/scratch-project.js";

const files = generatedProject(44);
const mostShare = 1 / 5;

/** Each round changes another department. A time counts only if the verdicts are those of the full run. */
const measure: Benchmark = ({ rounds = 3 }) =>
  inScratchProject(files, async (cwd) => {
    const times = { incremental: [] as number[], full: [] as number[] };
    await runRedbar({ cwd }, ["--incremental"]);
    for (let round = 1; round <= rounds; round++) {
      const file = `src/department-${round}.ts`;
      writeFiles(cwd, { [file]: (files[file] ?? "").replace("count <= 0", "count < 1") });
      const incremental = await runRedbar({ cwd }, ["--incremental"]);
      const full = await runRedbar({ cwd });
      const differences = pairVerdicts(full.report, incremental.report).filter(differs).map(describeDifference);
      if (differences.length > 0)
        throw new CannotRun(["An incremental run differs from a full one:", ...differences].join("\n  "));
      times.incremental.push(incremental.seconds);
      times.full.push(full.seconds);
    }
    const [part, whole] = [median(times.incremental), median(times.full)];
    return [
      {
        work: "`mutate --incremental` on the generated project, after a change to one file",
        redbar: `${part.toFixed(1)} s`,
        other: `a full run ${whole.toFixed(1)} s`,
        result: `${Math.round((100 * part) / whole)}%`,
        must: `at most ${100 * mostShare}%`,
        holds: part / whole <= mostShare,
      },
    ];
  });

export default measure;
