import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { zipSync } from "fflate";
import { onTestFinished } from "vitest";

const starter = {
  "src/index.ts": 'export * from "./clock.js";',
  "src/clock.ts": 'import "./given/chip.js"; // to do',
  "src/given/chip.ts": "export const chip = 1;",
  "src/old/timer.ts": "export const timer = 1;",
  "spec/clock.spec.ts": 'import "vitest"; // to do',
};
const { "src/old/timer.ts": _deleted, ...kept } = starter;
export const changed = {
  "src/clock.ts": 'import "./given/chip.js"; import "./parts/dial.js";',
  "src/parts/dial.ts": "export const dial = 1;",
  "spec/clock.spec.ts": 'import "vitest"; import "../src/index.js"; import "./fake-chip.js";',
  "spec/fake-chip.ts": "export const fake = 1;",
};
export const work = { ...kept, ...changed };
export const clock = {
  name: "clock",
  topic: "time",
  path: "packages/time/01-clock",
  starter,
  answers: { solution: work },
};

const moneyFiles = { "src/index.ts": 'export * from "./money.js";', "src/money.ts": "", "spec/money.spec.ts": "" };
export const money = {
  name: "money",
  topic: "time",
  path: "packages/time/02-money",
  starter: moneyFiles,
  answers: { solution: moneyFiles },
};
export const catalogue = { topics: [{ name: "time" }], entries: [clock, money], load: async (entry) => entry };

export const moved = (files, to) => Object.fromEntries(Object.entries(files).map(([file, text]) => [to(file), text]));
export const below = (folder, files) => moved(files, (file) => `${folder}/${file}`);
export const zipOf = (files, options = {}) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([file, text]) => [file, Buffer.from(text)])), options),
  );

/** A temporary folder with these files and links in it. */
export function aFolderWith(files, links = {}) {
  const dir = mkdtempSync(path.join(tmpdir(), "redbar-submission-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const made = (file) => (mkdirSync(path.dirname(path.join(dir, file)), { recursive: true }), path.join(dir, file));
  for (const [file, text] of Object.entries(files)) writeFileSync(made(file), text);
  for (const [link, target] of Object.entries(links)) symlinkSync(path.join(dir, target), made(link), "junction");
  return dir;
}
