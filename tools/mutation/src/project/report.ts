import type { MetricsResult } from "mutation-testing-metrics";
import type { MutationTestResult, TestFileDefinitionDictionary } from "mutation-testing-report-schema";
import { absolutePath } from "../runner/paths.js";
import type { TestId } from "../runner/run.js";
import { type Findings, ignoredFor } from "./findings.js";
import type { InstrumentedProject } from "./instrumenter-threads.js";
import { readText } from "./read-text.js";
import type { StrykerConfig } from "./stryker-config.js";

export interface ProjectResult {
  report: MutationTestResult;
  /** The score and the counts, as Stryker works them out. */
  metrics: MetricsResult;
  config: StrykerConfig;
}

export async function metricsOf(report: MutationTestResult): Promise<MetricsResult> {
  return (await import("mutation-testing-metrics")).calculateMetrics(report.files);
}

/** The findings in the mutation-testing-report-schema, which Stryker's own tools read. */
export function standardReport(
  { root, files: sources, sets }: InstrumentedProject,
  { tests, verdicts }: Findings,
  thresholds: StrykerConfig["thresholds"],
): MutationTestResult {
  const numbers = new Map(tests.map(({ id }, index) => [id, String(index)]));
  // A mutant in a table of cases can make tests that correct code does not have.
  const numbered = (ids: readonly TestId[]): string[] => ids.flatMap((id) => numbers.get(id) ?? []);

  const files: MutationTestResult["files"] = {};
  const ignored = sets
    .flatMap((set) => set.ignored ?? [])
    .map((mutant) => [mutant, ignoredFor(mutant.reason)] as const);
  for (const [{ id, file, operator, location, replacement, description }, verdict] of [...verdicts, ...ignored]) {
    const killedBy = verdict.status === "Killed" ? numbered(verdict.killedBy) : [];
    const tests = { coveredBy: numbered(verdict.coveredBy), killedBy };
    files[file] ??= { language: languageOf(file), source: sources[file] ?? "", mutants: [] };
    files[file].mutants.push({ id, mutatorName: operator, location, replacement, description, ...verdict, ...tests });
  }

  const testFiles: TestFileDefinitionDictionary = {};
  tests.forEach(({ file, titles, line }, index) => {
    testFiles[file] ??= { source: readText(absolutePath(root, file)), tests: [] };
    const location = line === undefined ? undefined : { start: { line, column: 1 } };
    testFiles[file].tests.push({ id: String(index), name: titles.join(" "), location });
  });

  return {
    schemaVersion: "1.0",
    thresholds: { high: thresholds.high, low: thresholds.low },
    projectRoot: root,
    framework: { name: "Redbar" },
    files: inOrder(files),
    testFiles,
  };
}

/** Files by name and mutants by place, however they were come by. */
export function inOrder(files: MutationTestResult["files"]): MutationTestResult["files"] {
  const { compare } = new Intl.Collator("en", { numeric: true });
  for (const { mutants } of Object.values(files))
    mutants.sort(
      ({ id, location: { start } }, other) =>
        start.line - other.location.start.line || start.column - other.location.start.column || compare(id, other.id),
    );
  return Object.fromEntries(Object.entries(files).sort(([one], [other]) => (one < other ? -1 : 1)));
}

function languageOf(file: string): string {
  if (/\.[cm]?tsx?$/i.test(file)) return "typescript";
  return /\.(html?|vue|svelte)$/i.test(file) ? "html" : "javascript";
}
