import { CannotRun } from "../runner/cannot-run.js";
import { addResult, emptyResult, type Run, type RunResult, type SpecFile, type Version } from "../runner/run.js";
import type { Runner } from "../runner/runner.js";
import type { ProjectOptions } from "./project-options.js";
import { describeFailures, isGreen } from "./red-suite.js";

export interface DryRun {
  /** Those that a warm worker does not suit are marked `isolated`. */
  specs: SpecFile[];
  /** A green run of all of them, with what each test reaches. */
  result: RunResult;
}

interface Part {
  spec: SpecFile;
  result: RunResult;
  reason?: string;
}

const limits = { cpuMs: 60_000, memoryBytes: 4 * 2 ** 30 };

/** Runs a project's specs with no mutant on, to learn what they reach and whether a warm worker suits them. */
export async function dryRun(
  runner: Runner,
  version: Version,
  specs: readonly SpecFile[],
  { signal, onNote }: ProjectOptions,
): Promise<DryRun> {
  const runFile = async (spec: SpecFile): Promise<Part> => {
    const run: Run = { version, specs: [spec], limits, recordReach: true, detailed: true };
    if (spec.isolated) return { spec, result: await runner.run(run, signal) };
    const [first, second] = await runner.runTwice(run, signal);
    const reason = reasonToIsolate(first, second);
    if (!reason || first.stall?.cause === "cpu") return { spec, result: first };
    return { ...(await runFile({ ...spec, isolated: true })), reason };
  };
  const asWritten = { root: version.root, files: {} };
  const runAsWritten = async ({ spec, result }: Part): Promise<Part> => {
    const run = { version: asWritten, specs: [spec], limits, detailed: true };
    return { spec, result: result.stall?.cause === "cpu" ? result : await runner.run(run, signal) };
  };

  const parts = await Promise.all(specs.map(runFile));
  const red = parts.filter(({ result }) => !isGreen(result));
  if (red.length > 0) throw refusal(sum(red), sum(await Promise.all(red.map(runAsWritten))));
  const result = sum(parts);
  if (!result.tests.some(({ state }) => state === "passed"))
    throw new CannotRun(`No test ran in ${version.root}: its spec files are empty, or all their tests are skipped.`);
  for (const { spec, reason } of parts)
    if (reason) onNote?.(`Each run of ${spec.path} is isolated, which is slow: ${reason}.`);
  return { specs: parts.map(({ spec }) => spec), result };
}

function refusal(instrumented: RunResult, asWritten: RunResult): CannotRun {
  return new CannotRun(
    isGreen(asWritten)
      ? `These tests pass on the code as written, and fail once it holds mutants, even with all of them off:\n\n${describeFailures(instrumented)}\n\n` +
          "They may fail at random, or depend on the text of a function. Put `// Stryker disable all` above such a function."
      : `The suite is red before any mutant is switched on:\n\n${describeFailures(asWritten)}\n\nMake it green, then try again.`,
  );
}

function reasonToIsolate(first: RunResult, second: RunResult): string | undefined {
  const [hazard] = first.hazards;
  if (hazard?.kind === "hooksOnImport") return `${hazard.name} adds hooks only when it is first imported`;
  if (hazard) return `Node itself loads ${hazard.name}, through a library or a \`require\` of an ES module`;
  if (!isGreen(first) || !isGreen(second)) return "it fails in a process that has run specs before";
  const reached = ({ reach }: RunResult): string => Object.keys(reach.hits).sort().join();
  if (reached(first) !== reached(second)) return "it reaches other code the second time that it runs in one process";
  return undefined;
}

function sum(parts: readonly Part[]): RunResult {
  return parts.reduce((total, { result }) => addResult(total, result), emptyResult());
}
