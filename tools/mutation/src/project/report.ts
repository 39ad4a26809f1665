import type { MutantResult, MutationTestResult, TestFileDefinitionDictionary } from "mutation-testing-report-schema";
import type { Files } from "../files.js";
import type { IgnoredMutant, Mutant } from "../mutants/mutant.js";
import { absolutePath } from "../runner/paths.js";
import type { TestId, TestResult } from "../runner/run.js";
import type { BrokenVersion } from "../testing/broken-version.js";
import type { Outcome } from "../testing/outcome.js";
import type { Judged } from "./case.js";
import { readText } from "./read-text.js";
import type { StrykerConfig } from "./stryker-config.js";

export interface Findings {
  root: string;
  sources: Files;
  tests: readonly TestResult[];
  judged: readonly Judged[];
  ignored: readonly IgnoredMutant[];
  thresholds: StrykerConfig["thresholds"];
}

/** The findings in the mutation-testing-report-schema, which Stryker's own tools read. */
export function standardReport({ root, sources, tests, judged, ignored, thresholds }: Findings): MutationTestResult {
  const numbers = new Map(tests.map(({ id }, index) => [id, String(index)]));
  // A mutant in a table of cases can make tests that correct code does not have.
  const numbered = (ids: readonly TestId[]): string[] => ids.flatMap((id) => numbers.get(id) ?? []);

  const files: MutationTestResult["files"] = {};
  const add = (mutant: Mutant, verdict: Pick<MutantResult, "status"> & Partial<MutantResult>): void => {
    const { id, file, operator, location, replacement, description } = mutant;
    files[file] ??= { language: languageOf(file), source: sources[file] ?? "", mutants: [] };
    files[file].mutants.push({ id, mutatorName: operator, location, replacement, description, ...verdict });
  };
  for (const { mutant, broken, outcome } of judged) {
    const killedBy = numbered(outcome.kind === "caught" ? outcome.by : []);
    const coveredBy = numbered(broken.reachedBy);
    add(mutant, { ...verdictOf(outcome, broken), static: broken.wholeFiles ?? false, coveredBy, killedBy });
  }
  for (const mutant of ignored)
    add(mutant, { status: "Ignored", statusReason: mutant.reason, coveredBy: [], killedBy: [] });
  for (const { mutants } of Object.values(files))
    mutants.sort(({ location: { start: a } }, { location: { start: b } }) => a.line - b.line || a.column - b.column);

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
    files: Object.fromEntries(Object.entries(files).sort(([one], [other]) => (one < other ? -1 : 1))),
    testFiles,
  };
}

function verdictOf(outcome: Outcome, broken: BrokenVersion): Pick<MutantResult, "status" | "statusReason"> {
  if (outcome.kind === "caught") return { status: "Killed", statusReason: outcome.failure?.message.slice(0, 500) };
  if (outcome.kind === "timedOut") return { status: "Timeout" };
  if (broken.reachedBy.length === 0) return { status: "NoCoverage" };
  if (outcome.reachedBy.length === 0)
    return { status: "RuntimeError", statusReason: "The only tests that reach it also fail on correct code." };
  return { status: "Survived" };
}

function languageOf(file: string): string {
  if (/\.[cm]?tsx?$/i.test(file)) return "typescript";
  return /\.(html?|vue|svelte)$/i.test(file) ? "html" : "javascript";
}
