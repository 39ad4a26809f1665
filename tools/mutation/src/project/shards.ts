import type { MetricsResult } from "mutation-testing-metrics";
import type { MutationTestResult } from "mutation-testing-report-schema";
import type { Mutant } from "../mutants/mutant.js";
import { CannotRun } from "../runner/cannot-run.js";
import { digest } from "./digest.js";
import { type InstrumentedProject, withMutantsWhere } from "./instrumenter-threads.js";
import { readText } from "./read-text.js";
import { inOrder, metricsOf } from "./report.js";
import type { StrykerConfig } from "./stryker-config.js";

/** `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

type Thresholds = Pick<StrykerConfig, "file" | "thresholds">;

/** Stands in a shard's report, as `config.shard`. */
interface ShardLabel extends Shard, Thresholds {
  version: number;
  /** The same for all the shards of one run. */
  mutants: string;
}

interface ShardReport {
  file: string;
  label: ShardLabel;
  report: MutationTestResult;
}

export interface MergedShards {
  report: MutationTestResult;
  metrics: MetricsResult;
  config: Thresholds;
}

const version = 1;
const statuses = ["Killed", "Timeout", "Survived", "NoCoverage", "RuntimeError", "Ignored", "Pending"];

/** Round robin, so that each shard gets its part of a slow file. */
export function takeShard(
  whole: InstrumentedProject,
  { index, count }: Shard,
  { file, thresholds }: Thresholds,
): { project: InstrumentedProject; label: ShardLabel } {
  const all: Mutant[] = [
    ...whole.sets.flatMap((set) => set.mutants),
    ...whole.sets.flatMap((set) => set.ignored ?? []),
  ];
  const share = new Set(all.filter((_, position) => position % count === index - 1));
  const mutants = digest([Object.entries(whole.files).sort(), all]);
  return {
    project: withMutantsWhere(whole, (mutant) => share.has(mutant)),
    label: { version, index, count, mutants, file, thresholds },
  };
}

/** Undefined for a file that is no mutation report at all. */
export function readShard(file: string): ShardReport | undefined {
  const text = readText(file);
  if (!/"schemaVersion"\s*:\s*"/.test(text) || !/"thresholds"\s*:/.test(text)) return undefined;
  const damaged = new CannotRun(`${file} is damaged. Run \`redbar mutate --shard\` again for it.`);
  let report: MutationTestResult;
  try {
    report = JSON.parse(text) as MutationTestResult;
  } catch {
    throw damaged;
  }
  const label = (report.config as { shard?: ShardLabel } | undefined)?.shard;
  if (!label) throw new CannotRun(`${file} is not a shard's report. Name those that \`redbar mutate --shard\` wrote.`);
  if (label.version > version) throw new CannotRun(`${file} was written by a newer Redbar. Update this one.`);
  const holdLists = (files: unknown, key: string): boolean =>
    files instanceof Object &&
    Object.values(files).every((each) => Array.isArray(Reflect.get(Object(each) as object, key)));
  const isWhole = label.index <= label.count && label.thresholds;
  if (!isWhole || !holdLists(report.files, "mutants") || !holdLists(report.testFiles, "tests")) throw damaged;
  const mutants = Object.values(report.files).flatMap((each) => each.mutants);
  if (!mutants.every(({ status }) => statuses.includes(status))) throw damaged;
  return { file, label, report };
}

/** The report that one run of all the mutants would have made. */
export async function mergeShards(shards: readonly [ShardReport, ...ShardReport[]]): Promise<MergedShards> {
  requireOneWholeRun(shards);
  const [{ report: first, label }] = shards;
  const files: MutationTestResult["files"] = {};
  for (const { report } of shards)
    for (const [name, file] of Object.entries(report.files))
      (files[name] ??= { ...file, mutants: [] }).mutants.push(...file.mutants);
  const report = { ...first, config: undefined, files: inOrder(files) };
  return { report, metrics: await metricsOf(report), config: label };
}

function requireOneWholeRun(shards: readonly [ShardReport, ...ShardReport[]]): void {
  const [first] = shards;
  const { count } = first.label;
  // Titles may differ from run to run. With as many tests in the same spec files, their numbers still agree.
  const runOf = ({ label, report: { testFiles = {} } }: ShardReport): string =>
    digest([label.count, label.mutants, Object.values(testFiles).map(({ source, tests }) => [source, tests.length])]);
  const seen = new Map<number, string>();
  for (const shard of shards) {
    const { file, label, report } = shard;
    if (runOf(shard) !== runOf(first))
      throw new CannotRun(
        `${first.file} and ${file} are not shards of one run. Run them all on the same code and specs, with the same options.`,
      );
    if (seen.has(label.index))
      throw new CannotRun(`${seen.get(label.index)} and ${file} are both shard ${label.index}/${count}. Name it once.`);
    if (Object.values(report.files).some(({ mutants }) => mutants.some(({ status }) => status === "Pending")))
      throw new CannotRun(`${file} is from a run that was stopped. Run shard ${label.index}/${count} again.`);
    seen.set(label.index, file);
  }
  const missing = Array.from({ length: count }, (_, index) => index + 1).find((index) => !seen.has(index));
  if (missing) throw new CannotRun(`Shard ${missing}/${count} is missing. Name the reports of all ${count}.`);
}
