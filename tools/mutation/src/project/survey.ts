import { CannotRun } from "../runner/cannot-run.js";
import { addResult, emptyResult, type Run, type RunResult, type SpecFile, type Version } from "../runner/run.js";
import type { Runner } from "../runner/runner.js";
import { describeFailures, isGreen } from "./red-suite.js";

export interface Survey {
  /** Those that are not at home in a warm worker are marked `isolated`. */
  specs: SpecFile[];
  /** A green run of all of them, with what each test reaches. */
  result: RunResult;
  /** Why a spec file was isolated, by its path. */
  reasons: Map<string, string>;
}

const limits = { cpuMs: 60_000, memoryBytes: 4 * 2 ** 30 };

/** Runs a project's specs with no mutant on, to learn what they reach and whether a warm worker suits them. */
export class Surveyor {
  constructor(
    private readonly runner: Runner,
    private readonly signal?: AbortSignal,
  ) {}

  async survey(version: Version, specs: readonly SpecFile[]): Promise<Survey> {
    const parts = await Promise.all(specs.map((spec) => this.#surveyFile(version, spec)));
    const red = parts.filter(({ result }) => !isGreen(result));
    if (red.length > 0) throw await this.#refusal(version, red);

    const result = sum(parts);
    const unserved = result.hazards.find(({ kind }) => kind === "loadedByNode");
    if (unserved) {
      throw new CannotRun(
        `${unserved.name} is loaded by Node itself, through a library or a \`require\` of an ES module, so its mutants would never run. ` +
          "List that library in Vitest's `server.deps.inline`, or leave the file out of `mutate`.",
      );
    }
    const reasons = new Map(parts.flatMap(({ spec, reason }) => (reason ? [[spec.path, reason]] : [])));
    return { specs: parts.map(({ spec }) => spec), result, reasons };
  }

  async #surveyFile(version: Version, spec: SpecFile): Promise<{ spec: SpecFile; result: RunResult; reason?: string }> {
    const run: Run = { version, specs: [spec], limits, recordReach: true, detailed: true };
    if (spec.isolated) return { spec, result: await this.runner.run(run, this.signal) };

    const [first, second] = await this.runner.runTwice(run, this.signal);
    const reason = reasonToIsolate(first, second);
    if (!reason || first.stall?.cause === "cpu") return { spec, result: first };
    return { ...(await this.#surveyFile(version, { ...spec, isolated: true })), reason };
  }

  async #refusal({ root }: Version, red: { spec: SpecFile; result: RunResult }[]): Promise<CannotRun> {
    // Unless they loop for ever, see whether they fail on the code as it is written too.
    const asWritten = sum(
      await Promise.all(
        red.map(async ({ spec, result }) => {
          const run = { version: { root, files: {} }, specs: [spec], limits, detailed: true };
          return { result: result.stall?.cause === "cpu" ? result : await this.runner.run(run, this.signal) };
        }),
      ),
    );
    return new CannotRun(
      isGreen(asWritten)
        ? `These tests pass on the code as written, and fail once it holds mutants, even with all of them off:\n\n${describeFailures(sum(red))}\n\n` +
            "They may fail at random, or depend on the text of a function. Put `// Stryker disable all` above such a function."
        : `The suite is red before any mutant is switched on:\n\n${describeFailures(asWritten)}\n\nMake it green, then try again.`,
    );
  }
}

function reasonToIsolate(first: RunResult, second: RunResult): string | undefined {
  const hooked = first.hazards.find(({ kind }) => kind === "hooksOnImport");
  if (hooked) return `${hooked.name} adds hooks only when it is first imported`;
  if (!isGreen(first) || !isGreen(second)) return "it fails in a process that has run specs before";
  const reached = ({ reach }: RunResult): string => Object.keys(reach.hits).sort().join();
  if (reached(first) !== reached(second)) return "it reaches other code the second time that it runs in one process";
  return undefined;
}

function sum(parts: readonly { result: RunResult }[]): RunResult {
  return parts.reduce((total, { result }) => addResult(total, result), emptyResult());
}
