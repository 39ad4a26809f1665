import { CannotRun } from "../runner/cannot-run.js";
import {
  addResult,
  emptyResult,
  type Run,
  type RunResult,
  type SpecFile,
  specKey,
  type Version,
} from "../runner/run.js";
import type { Runner } from "../runner/runner.js";
import type { ProjectOptions } from "./project-options.js";
import { describeFailures, isGreen } from "./red-suite.js";

export interface DryRun {
  /** Each marked with what its runs need. */
  specs: SpecFile[];
  /** A green run of all of them, with what each test reaches. */
  result: RunResult;
  asWritten: Version;
  /** The spec files that fail on code with the mutant switch in it, each with the mutants that it reached there. */
  withoutSwitch: Map<string, Set<string>>;
}

interface Part {
  spec: SpecFile;
  result: RunResult;
  note?: string;
  isLeftOut?: boolean;
  reachedWithSwitch?: Set<string>;
}

const limits = { cpuMs: 60_000, memoryBytes: 4 * 2 ** 30 };

/** Runs a project's specs with no mutant on, to learn what they reach and which way of running suits each. */
export async function dryRun(
  runner: Runner,
  versions: { instrumented: Version; asWritten: Version },
  specs: readonly SpecFile[],
  { signal, onNote }: ProjectOptions,
): Promise<DryRun> {
  const runWarmOrIsolated = async (spec: SpecFile, version: Version): Promise<Part> => {
    const run: Run = { version, specs: [spec], limits, recordReach: true, detailed: true };
    if (spec.isolated) return { spec, result: await runner.run(run, signal) };
    const [first, second] = await runner.runTwice(run, signal);
    const reason = reasonToIsolate(first, second);
    // The second run has not waited for its modules.
    const result = { ...first, eventLoop: second.eventLoop };
    if (!reason || isEmpty(first) || first.stall?.cause === "cpu")
      return { spec: { ...spec, usesLibraries: first.usesLibraries }, result };
    const note = `Each run of ${spec.path} is isolated, which is slow: ${reason}.`;
    return { ...(await runWarmOrIsolated({ ...spec, isolated: true }, version)), note };
  };

  const runFile = async (spec: SpecFile): Promise<Part> => {
    const part = await runWarmOrIsolated(spec, versions.instrumented);
    if (isGreen(part.result) || part.result.stall?.cause === "cpu") return part;
    const leftOut = (why: string): Part => ({ ...part, isLeftOut: true, note: `${spec.path} is left out: ${why}.` });
    if (isEmpty(part.result)) return leftOut("it holds no test, which `vitest run` counts as a failure");
    const reachedWithSwitch = new Set(Object.keys(part.result.reach.hits));
    if (spec.mayBeUnrelated && reachedWithSwitch.size === 0) return leftOut("it fails, and runs no mutated code");
    const note = `${spec.path} fails once the code holds mutants, perhaps over a function's name or text. It meets each mutant alone, which is slower.`;
    return { ...(await runWarmOrIsolated(spec, versions.asWritten)), reachedWithSwitch, note };
  };

  const all = await Promise.all(specs.map(runFile));
  const parts = all.filter(({ isLeftOut }) => !isLeftOut);
  const result = parts.reduce((total, part) => addResult(total, part.result), emptyResult());
  if (!isGreen(result)) throw new CannotRun(redSuite(result));
  for (const { note } of all) if (note) onNote?.(note);
  const withoutSwitch = parts.flatMap(({ spec, reachedWithSwitch: reached }) =>
    reached ? [[specKey(spec), reached] as const] : [],
  );
  return {
    specs: parts.map(({ spec }) => spec),
    result,
    asWritten: versions.asWritten,
    withoutSwitch: new Map(withoutSwitch),
  };
}

/** One for all the sets of operators. Each dry run has gone on from the spec files of the one before. */
export function joinDryRuns(first: DryRun, next: DryRun): DryRun {
  const withoutSwitch = new Map(first.withoutSwitch);
  for (const [key, reached] of next.withoutSwitch)
    withoutSwitch.set(key, new Set([...(withoutSwitch.get(key) ?? []), ...reached]));
  return { ...first, specs: next.specs, withoutSwitch };
}

function redSuite(result: RunResult): string {
  return (
    `The suite is red before any mutant is switched on:\n\n${describeFailures(result)}\n\n` +
    "Make it green, then try again. If it is green in `vitest run`, the fault is Redbar's: please report it."
  );
}

function isEmpty({ suiteFailures }: RunResult): boolean {
  return suiteFailures.some(({ failure }) => failure.cause === "empty");
}

function reasonToIsolate(first: RunResult, second: RunResult): string | undefined {
  const [hazard] = first.hazards;
  if (hazard) return `Node itself loads ${hazard.name}, through a library or a \`require\` of an ES module`;
  if (!isGreen(first) || !isGreen(second)) return "it fails in a warm worker";
  const reached = ({ reach }: RunResult): string => Object.keys(reach.hits).sort().join();
  if (reached(first) !== reached(second)) return "it reaches other code the second time that it runs in one process";
  return undefined;
}
