import type { Benchmark, Row } from "../benchmark.js";
import { runRedbar } from "../mutation/engines.js";
import { generatedProject } from "../projects/generated-project.js";
import { inScratchProject } from "../projects/scratch-project.js";

async function peakWith(departments: number): Promise<Row> {
  const { report, peakBytes } = await inScratchProject(generatedProject(departments), (cwd) =>
    runRedbar({ cwd, weighed: true }),
  );
  const mutants = Object.values(report.files).flatMap((file) => file.mutants).length;
  return {
    work: `peak memory of \`mutate\` and its workers, ${mutants.toLocaleString("en")} mutants`,
    redbar: `${Math.round(peakBytes / 1e6)} MB`,
    other: "",
    result: "",
    must: "under 1 GB",
    holds: peakBytes < 1e9,
  };
}

// The largest shows whether memory levels off, which two sizes can't.
const measure: Benchmark = async () => [await peakWith(5), await peakWith(44), await peakWith(132)];

export default measure;
