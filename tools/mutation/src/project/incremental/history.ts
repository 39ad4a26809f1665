import { createRequire } from "node:module";
import type { Files } from "../../files.js";
import type { Mutant } from "../../mutants/mutant.js";
import { type SpecFile, specKey, specKeyOf } from "../../runner/run.js";
import { digest } from "../digest.js";
import type { Findings, KnownTest, Verdict } from "../findings.js";
import type { InstrumentedProject } from "../instrumenter-threads.js";
import type { ProjectOptions } from "../project-options.js";
import type { StrykerConfig } from "../stryker-config.js";
import { dependenciesOfSpecs, type ProjectSettings, type SpecDependencies } from "./dependencies.js";
import { nothingStored, readStore, type Stored, storeFile, writeStore } from "./store.js";

export interface Reuse {
  count: number;
  /** Those that have changed, and those that may load a mutant which has no verdict. */
  specsToRun: SpecFile[];
  hasVerdictOn(mutant: Mutant): boolean;
  /** Adds what is known already to the findings of a run of `specsToRun`. */
  complete(fresh: Findings): Findings;
}

/**
 * The verdicts of earlier runs, and which of them still hold. A kill holds while the mutant's file and the spec file that
 * made it are unchanged. Any other verdict needs every spec file that may load the mutant to be unchanged.
 */
export class History {
  readonly #fileFingerprints = new Map<string, string>();

  constructor(
    private readonly stored: Stored,
    private readonly specs: ReadonlyMap<string, SpecDependencies>,
    /** With `ignoreStatic`, any spec file has a say in whether a mutant is tried at all. */
    private readonly ignoresStatic: boolean,
  ) {}

  reuseFor({ files, sets }: InstrumentedProject, specs: readonly SpecFile[]): Reuse {
    const texts = digestsOf(files);
    const known = new Map<Mutant, Verdict>();
    const open = new Set<string>();
    for (const mutant of sets.flatMap(({ mutants }) => mutants)) {
      const verdict = this.#standingVerdict(mutant, texts[mutant.file]);
      if (verdict) known.set(mutant, verdict);
      else open.add(mutant.file);
    }
    const mustRun = (key: string): boolean =>
      !this.#isUnchanged(key) || [...open].some((file) => this.specs.get(key)?.mayLoad(file));
    const resting = new Set(specs.map(specKey).filter((key) => !mustRun(key)));

    const complete = (fresh: Findings): Findings => {
      const testsOf = (key: string): readonly KnownTest[] =>
        resting.has(key) ? (this.stored.specs[key]?.tests ?? []) : testsIn(key, fresh);
      const tests = specs.map(specKey).flatMap(testsOf);
      const positions = new Map(tests.map(({ id }, position) => [id, position]));
      const verdicts = new Map(fresh.verdicts);
      for (const [mutant, verdict] of known) {
        const coveredBy = [
          ...verdict.coveredBy.filter((test) => resting.has(specKeyOf(test))),
          ...(verdict.status === "Ignored" ? [] : (fresh.verdicts.get(mutant)?.coveredBy ?? [])),
        ].sort((one, other) => (positions.get(one) ?? 0) - (positions.get(other) ?? 0));
        verdicts.set(mutant, { ...verdict, coveredBy });
      }
      return { tests, verdicts };
    };
    return {
      count: known.size,
      specsToRun: specs.filter((spec) => !resting.has(specKey(spec))),
      hasVerdictOn: (mutant) => known.has(mutant),
      complete,
    };
  }

  /** What to store after a run. What it has left out, under `--mutate` for instance, is kept if nothing has touched it. */
  after(findings: Findings, { files: sources }: InstrumentedProject, ran: readonly SpecFile[]): Stored {
    const specs = Object.fromEntries(Object.entries(this.stored.specs).filter(([key]) => this.#isUnchanged(key)));
    for (const key of ran.map(specKey)) {
      const tests = testsIn(key, findings).map(({ id, file, titles, line, state }) => ({
        id,
        file,
        titles,
        line,
        state,
      }));
      specs[key] = { fingerprint: this.specs.get(key)?.fingerprint ?? "", tests };
    }

    const files = Object.fromEntries(
      Object.entries(this.stored.files).filter(([file, { fingerprint }]) => fingerprint === this.#fingerprintOf(file)),
    );
    for (const [file, text] of Object.entries(digestsOf(sources))) {
      const verdicts = files[file]?.text === text ? { ...files[file].verdicts } : {};
      files[file] = { text, fingerprint: this.#fingerprintOf(file), verdicts };
    }
    const untracked = new Set<string>();
    for (const [mutant, verdict] of findings.verdicts) {
      const verdicts = files[mutant.file]?.verdicts;
      if (verdicts && verdict.status !== "RuntimeError") verdicts[keyOf(mutant)] = verdict;
      // A library has loaded the file for them, past the imports, so nothing would tell when they are outdated.
      for (const key of verdict.coveredBy.map(specKeyOf))
        if (!this.specs.get(key)?.mayLoad(mutant.file)) untracked.add(key);
    }
    for (const [mutant, { coveredBy }] of findings.verdicts)
      if (coveredBy.some((test) => untracked.has(specKeyOf(test)))) delete files[mutant.file];
    for (const key of untracked) delete specs[key];
    return { specs, files };
  }

  #standingVerdict(mutant: Mutant, text: string | undefined): Verdict | undefined {
    const file = this.stored.files[mutant.file];
    const verdict = file?.verdicts[keyOf(mutant)];
    if (!file || !verdict || file.text !== text) return undefined;
    if (file.fingerprint === this.#fingerprintOf(mutant.file)) return verdict;
    const { killedBy } = verdict;
    const killStands = killedBy.length > 0 && killedBy.every((test) => this.#isUnchanged(specKeyOf(test)));
    return killStands && !this.ignoresStatic ? verdict : undefined;
  }

  #isUnchanged(spec: string): boolean {
    return this.specs.has(spec) && this.stored.specs[spec]?.fingerprint === this.specs.get(spec)?.fingerprint;
  }

  #fingerprintOf(file: string): string {
    const fingerprint =
      this.#fileFingerprints.get(file) ??
      digest([...this.specs].flatMap(([key, spec]) => (spec.mayLoad(file) ? [key, spec.fingerprint] : [])));
    this.#fileFingerprints.set(file, fingerprint);
    return fingerprint;
  }
}

/** The project's history, as it bears on the files that are there now. */
export async function openHistory(
  settings: ProjectSettings,
  { htmlFile, jsonFile, force, ignoreStatic, relatedOnly }: StrykerConfig,
  { isolate = false, onNote }: ProjectOptions,
): Promise<{ history: History; save(stored: Stored): void }> {
  const { root, configFile, dir } = settings;
  const { version } = createRequire(import.meta.url)("../../../package.json") as { version: string };
  const conditions = [version, process.version, process.platform, configFile, dir, isolate, ignoreStatic, relatedOnly];
  const specs = await dependenciesOfSpecs(settings, [storeFile, htmlFile, jsonFile]);
  for (const spec of specs.values()) spec.fingerprint = digest([conditions, spec.fingerprint]);
  return {
    history: new History(force ? nothingStored : readStore(root, onNote), specs, ignoreStatic),
    save: (stored) => writeStore(root, stored, onNote),
  };
}

function keyOf({ operator, location, replacement }: Mutant): string {
  return digest([operator, location, replacement]);
}

function digestsOf(files: Files): Record<string, string> {
  return Object.fromEntries(Object.entries(files).map(([file, text]) => [file, digest(text)]));
}

function testsIn(spec: string, { tests }: Findings): KnownTest[] {
  return tests.filter(({ id }) => specKeyOf(id) === spec);
}
