// Adds up the tests that Vitest reported in each stage's log. A stage that failed in another way counts as one failure.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";

const logs = process.argv[2];
const read = (file) => stripVTControlCharacters(readFileSync(path.join(logs, file), "utf8"));
const total = { passed: 0, failed: 0 };

for (const file of readdirSync(logs).filter((name) => name.endsWith(".log"))) {
  const stage = path.basename(file, ".log");
  const summaries = (read(file).match(/^(?:\S+: )? +Tests {2}.*\(\d+\)$/gm) ?? []).join("\n");
  const sum = (word) =>
    [...summaries.matchAll(new RegExp(`(\\d+) ${word}`, "g"))].reduce((n, [, more]) => n + +more, 0);
  const isFailed = read(`${stage}.status`).trim() !== "0";
  if (isFailed) console.log(`The stage "${stage}" failed.`);
  total.passed += sum("passed");
  total.failed += Math.max(sum("failed"), isFailed ? 1 : 0);
}

console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 || total.passed === 0 ? 1 : 0;
