import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

export const checkout = path.resolve(import.meta.dirname, "../../../..");
export const first = "first-tests/01-green-is-not-enough";
export const second = "first-tests/02-triangulation";
export const firstSpec = "spec/report-access.spec.ts";

export const textIn = (...parts) => readFileSync(path.join(...parts), "utf8");
export const starterSpec = textIn(checkout, "packages", first, firstSpec);
export const solvedSpec = textIn(checkout, "solutions", first, firstSpec);

/** A checkout that holds the first two exercises, for one test. */
export function aSmallWorkshop() {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), "Ann [late] é-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));
  const exercises = [first, second].flatMap((exercise) => [`packages/${exercise}`, `solutions/${exercise}`]);
  for (const part of [...exercises, "packages/first-tests/README.md", "pnpm-workspace.yaml"])
    cpSync(path.join(checkout, part), path.join(root, part), { recursive: true });

  const at = (file, exercise = first) => path.join(root, "work/packages", exercise, file);
  return {
    root,
    at,
    progressFile: path.join(root, "work/.redbar/progress.json"),
    reads: (file, exercise?) => textIn(at(file, exercise)),
    writes(file, text, exercise?) {
      mkdirSync(path.dirname(at(file, exercise)), { recursive: true });
      writeFileSync(at(file, exercise), text);
    },
  };
}
