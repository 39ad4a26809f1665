// `pnpm bench [name…] [--exercises NAME,…] [--rounds N]`
import { readdirSync } from "node:fs";
import { availableParallelism, cpus, loadavg, type } from "node:os";
import { parseArgs } from "node:util";
import { CannotRun } from "@redbar/mutation";
import type { Benchmark, Row } from "./benchmark.js";
import { runScript } from "./script.js";

const folder = new URL("./benchmarks/", import.meta.url);
const known = readdirSync(new URL("../src/benchmarks/", import.meta.url)).map((file) => file.replace(/\.ts$/, ""));

await runScript(async (args) => {
  const options = { exercises: { type: "string" }, rounds: { type: "string" } } as const;
  const { values, positionals: names } = parseArgs({ args, options, allowPositionals: true });
  if (!/^[1-9]\d*$/.test(values.rounds ?? "1")) throw new CannotRun("--rounds takes a whole number from 1.");
  const scope = { exercises: values.exercises?.split(",") ?? [], rounds: Number(values.rounds) || undefined };
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new CannotRun(`There is no benchmark named "${unknown}". Choose from: ${known.join(", ")}.`);

  const [load = 0] = loadavg();
  const printRow = (cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
  const head = ["work", "Redbar", "against", "result", "must reach"];
  printRow(head);
  printRow(head.map(() => "---"));
  // Each row is printed as it comes, so that a late failure loses none.
  const rows: Row[] = [];
  for (const name of names.length > 0 ? names : known) {
    const { default: measure } = (await import(new URL(`${name}.js`, folder).href)) as { default: Benchmark };
    for (const row of await measure(scope)) {
      const must = row.must ? `${row.must} ${row.holds ? "✓" : "✗"}` : "";
      printRow([row.work, row.redbar, row.other, row.result, must]);
      rows.push(row);
    }
  }
  console.log(
    `\n${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${type()}, Node ${process.versions.node}; ` +
      `load average ${load.toFixed(1)} at the start.`,
  );
  return rows.every(({ holds }) => holds);
});
