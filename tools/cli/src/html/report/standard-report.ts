import type { MutationReport } from "@redbar/mutation";
import type { JudgedMutant } from "@redbar/workshop";
import type { Reviewed } from "@redbar/workshop/grading";

const statuses = {
  killed: "Killed",
  timedOut: "Timeout",
  survived: "Survived",
  uncovered: "NoCoverage",
  excused: "Ignored",
} as const;

/** The reference's code with its mutants, and the tests that were tried on them, in Stryker's format. */
export function standardReport(reviewed: readonly Reviewed[]): MutationReport {
  const files: MutationReport["files"] = {};
  const testFiles: NonNullable<MutationReport["testFiles"]> = {};
  for (const each of reviewed) {
    if (!("judgement" in each)) continue;
    const { exercise, judgement } = each;
    const { tests } = judgement.verdict;
    const unique = (id: string): string => `${exercise.name}/${id}`;
    const known = (ids: readonly string[]): string[] =>
      ids.filter((id) => tests.some((test) => test.id === id)).map(unique);
    for (const mutant of judgement.breakages.mutants) {
      const source = (judgement.breakages.source ?? exercise.answers?.solution)?.[mutant.file] ?? "";
      const file = (files[`${folderOf(each)}/${mutant.file}`] ??= { language: "typescript", source, mutants: [] });
      const { id, operator, location, replacement, description, status, killedBy, coveredBy } = mutant;
      file.mutants.push({
        ...{ id: unique(id), mutatorName: operator, location, replacement, description },
        ...{ status: statuses[status], statusReason: reasonFor(mutant) },
        ...{ killedBy: known(killedBy), coveredBy: known(coveredBy) },
      });
    }
    for (const { id, title, file, line } of tests) {
      const location = line === undefined ? undefined : { start: { line, column: 1 } };
      const spec = (testFiles[`${folderOf(each)}/${file}`] ??= { source: each.files[file], tests: [] });
      spec.tests.push({ id: unique(id), name: title, location });
    }
  }
  return { schemaVersion: "1.0", thresholds: { high: 100, low: 80 }, framework: { name: "Redbar" }, files, testFiles };
}

export function folderOf({ exercise }: Reviewed): string {
  return exercise.path.replace(/^packages\//, "");
}

function reasonFor({ reason, rule }: JudgedMutant): string | undefined {
  return reason ? `Excused: ${reason}` : rule === undefined ? undefined : `It breaks rule ${rule}.`;
}
