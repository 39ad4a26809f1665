import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Files } from "@redbar/mutation";
import type { Exercise } from "@redbar/workshop";
import { checkout } from "../checkout.js";

export type Tree = Record<string, string | Uint8Array>;

/** What any Vitest project with stock Stryker has, and nothing that is tuned for either engine. */
export const ordinarySetUp: Files = {
  "package.json": JSON.stringify({ private: true, type: "module" }),
  "vitest.config.js": 'export default { test: { include: ["spec/**/*.spec.ts"] } };\n',
  "stryker.conf.json": JSON.stringify({
    testRunner: "vitest",
    plugins: ["@stryker-mutator/vitest-runner"],
    mutate: ["src/**/*.ts"],
    reporters: ["html", "json"],
  }),
};

/** Its code is not the reference, so that a check is spared no work. In an open exercise, ours is spared none either. */
export function finishedAnswer(exercise: Exercise): Files {
  const { answers, stages } = exercise;
  return { ...answers?.solution, ...(stages || !mayChangeCode(exercise) ? {} : answers?.alternatives[0]?.changed) };
}

export const mayChangeCode = ({ kind }: Exercise): boolean => kind !== "specify" && kind !== "repair";

export function writeFiles(folder: string, files: Tree): void {
  for (const [file, text] of Object.entries(files)) {
    const place = path.join(folder, file);
    mkdirSync(path.dirname(place), { recursive: true });
    writeFileSync(place, text);
  }
}

/** Writes a project to a temporary folder while `work` runs. It has the checkout's packages, and those of one folder there. */
export async function inScratchProject<T>(
  files: Tree,
  work: (folder: string) => Promise<T>,
  packagesOf?: string,
): Promise<T> {
  const outer = mkdtempSync(path.join(tmpdir(), "redbar-bench-"));
  try {
    // Beside the project, so that neither engine takes the link for a part of it.
    symlinkSync(path.join(checkout, "node_modules"), path.join(outer, "node_modules"), "junction");
    const project = path.join(outer, "topic", "project");
    mkdirSync(project, { recursive: true });
    if (packagesOf)
      symlinkSync(path.join(checkout, packagesOf, "node_modules"), path.join(project, "../node_modules"), "junction");
    writeFiles(project, files);
    return await work(project);
  } finally {
    rmSync(outer, { recursive: true, force: true });
  }
}
