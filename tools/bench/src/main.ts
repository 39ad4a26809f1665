// `pnpm bench [name…]`
import { readdirSync } from "node:fs";
import { availableParallelism, cpus, loadavg, type } from "node:os";
import { CannotRun } from "@redbar/mutation";
import type { Benchmark, Row } from "./benchmark.js";
import { runScript } from "./script.js";

const folder = new URL("./benchmarks/", import.meta.url);
const known = readdirSync(new URL("../src/benchmarks/", import.meta.url)).map((file) => file.replace(/\.ts$/, ""));

await runScript(async (names) => {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new CannotRun(`There is no benchmark named "${unknown}". Choose from: ${known.join(", ")}.`);

  const [load = 0] = loadavg();
  const rows: Row[] = [];
  for (const name of names.length > 0 ? names : known) {
    console.error(`Measuring ${name}…`);
    const { default: measure } = (await import(new URL(`${name}.js`, folder).href)) as { default: Benchmark };
    rows.push(...(await measure()));
  }

  const cells = rows.map((row) => [
    row.work,
    row.redbar,
    row.other,
    row.result,
    `${row.must} ${row.holds ? "✓" : "✗"}`,
    row.aim ?? "",
  ]);
  const head = ["work", "Redbar", "against", "result", "must reach", "aim"];
  for (const line of [head, head.map(() => "---"), ...cells]) console.log(`| ${line.join(" | ")} |`);
  console.log(
    `\n${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${type()}, Node ${process.versions.node}; ` +
      `load average ${load.toFixed(1)} at the start.`,
  );
  return rows.every(({ holds }) => holds);
});
