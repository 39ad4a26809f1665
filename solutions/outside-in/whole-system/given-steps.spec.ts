import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";

const topic = join(import.meta.dirname, "..");
// The first four exercises build one service. Those after them stand alone.
const steps = readdirSync(topic)
  .filter((name) => /^0[1-4]-/.test(name))
  .sort();

/** Participants' folders hold the released text of this file, and `clean` refuses a given file that differs. */
const keptAsReleased = "unknown-train-error.ts";

describe("each step", () => {
  it.each(steps.slice(1))("%s should be given the steps before it, exactly as they were solved", (step) => {
    const solved = steps.slice(0, steps.indexOf(step)).flatMap((earlier) => sourcesIn(join(topic, earlier, "src")));

    const given = sourcesIn(join(topic, step, "src", "given"));

    expect(Object.fromEntries(given)).toMatchObject(Object.fromEntries(solved));
  });
});

/** Leaves out the imports of neighbours, whose paths change as a file moves into `given/`. */
function sourcesIn(folder: string) {
  return readdirSync(folder)
    .filter((name) => name.endsWith(".ts") && name !== "index.ts" && name !== keptAsReleased)
    .map((name) => [name, readFileSync(join(folder, name), "utf8").replace(/^import [^;]*;\s*/gm, "")]);
}
