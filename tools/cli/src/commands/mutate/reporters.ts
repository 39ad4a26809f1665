import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { MutationReport } from "@redbar/mutation";
import { mutationPage } from "../../html/mutation-page.js";
import { addToJobSummary } from "../../terminal/github.js";
import { githubView } from "./github-view.js";
import type { Result } from "./summary-view.js";

/** Returns the files that it has written. */
export function writeReports(
  report: MutationReport,
  title: string,
  files: { html: string[]; json: string[] },
): string[] {
  const write = (file: string, text: string): void => {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  };
  for (const file of files.html) write(file, mutationPage(report, title));
  for (const file of files.json) write(file, JSON.stringify(report));
  return [...files.html, ...files.json];
}

/** Writes the job summary, and returns the annotations for the log. */
export function reportToGitHub(result: Result, project: string): string[] {
  const repository = repositoryAround(project) ?? process.env.GITHUB_WORKSPACE ?? project;
  const { annotations, summary } = githubView(result, path.relative(repository, project));
  addToJobSummary(summary);
  return annotations;
}

function repositoryAround(folder: string): string | undefined {
  if (existsSync(path.join(folder, ".git"))) return folder;
  return path.dirname(folder) === folder ? undefined : repositoryAround(path.dirname(folder));
}
