import { existsSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { CannotRun, mergeShards, readShard } from "@redbar/mutation";
import type { ExitStatus } from "../../exit-status.js";
import { print, screen } from "../../terminal/text.js";
import { reportToGitHub, writeReports } from "../mutate/reporters.js";
import { statusOf, summaryView } from "../mutate/summary-view.js";
import { survivorsView } from "../mutate/survivors-view.js";

/** Undefined where no place holds a mutation report. */
export async function mergeMutation(
  places: readonly string[],
  { out, github }: { out: string; github?: boolean },
): Promise<ExitStatus | undefined> {
  const found = places.map((place) => reportFilesAt(place).flatMap((file) => readShard(file) ?? []));
  const [first, ...others] = found.flat();
  if (!first) return undefined;
  const stray = places.find((_, index) => found[index]?.length === 0);
  if (stray !== undefined)
    throw new CannotRun(
      `${stray} holds no mutation report, as ${first.file} does. Name only what \`redbar mutate --shard\` wrote.`,
    );

  const result = await mergeShards([first, ...others]);
  const { report } = result;
  const { columns } = screen();
  print([...survivorsView(report, columns, ""), ...summaryView(result, columns)]);
  const project = report.projectRoot && existsSync(report.projectRoot) ? report.projectRoot : process.cwd();
  if (github) print(reportToGitHub(result, project));
  const files = { html: [path.join(out, "mutation.html")], json: [path.join(out, "mutation.json")] };
  print(writeReports(report, path.basename(report.projectRoot ?? project), files).map((file) => `Report: ${file}`));
  return statusOf(result);
}

/** A report itself, a folder of reports, or a project. */
function reportFilesAt(place: string): string[] {
  const entry = statSync(place, { throwIfNoEntry: false });
  if (!entry?.isDirectory()) return entry ? [place] : [];
  if (existsSync(path.join(place, "grades.json"))) return [];
  const names = readdirSync(place).sort();
  const shards = names.filter((name) => /^shard-\d+-of-\d+\.json$/.test(name));
  const reports = shards.length > 0 ? shards : names.filter((name) => name === "mutation.json");
  if (reports.length > 0) return reports.map((name) => path.join(place, name));
  return names
    .filter((name) => /^(reports|mutation)$/.test(name))
    .flatMap((name) => reportFilesAt(path.join(place, name)));
}
