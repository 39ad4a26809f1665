import { readFileSync } from "node:fs";
import path from "node:path";
import { packageFolder } from "../checks/spec-runner.js";
import { readFiles, readText } from "../disk/read-files.js";
import { writeAtomically } from "../disk/write-file.js";
import { digest, digestOfAll } from "../folders/digest.js";
import { StoredFormat } from "../folders/stored-format.js";
import type { Result } from "./grades.js";
import { isResult } from "./grades-file.js";

const format = new StoredFormat<{ basis: string; result: Result }>("stored-result", 1, ({ result }) =>
  isResult(result),
);

/** Results of earlier runs, each written as soon as it is known, so that an interruption loses none. */
export class ResultStore {
  readonly #tools = digestOfTools();

  constructor(private readonly dir: string) {}

  /** The place for one person's result for one exercise. `inputs` is all else that the result depends on. */
  slot(person: string, exercise: string, inputs: unknown): { result?: Result; keep(result: Result): void } {
    const file = path.join(this.dir, digest(person), `${exercise}.json`);
    const basis = digest(JSON.stringify([this.#tools, inputs]));
    const kept = format.parse(readText(file) ?? "", file);
    return {
      result: kept?.basis === basis ? kept.result : undefined,
      keep: (result) => writeAtomically(file, format.print({ basis, result })),
    };
  }
}

/** Our own code by its text, since a checkout changes it without changing its version. */
function digestOfTools(): string {
  const ours = ["workshop", "mutation", "eslint-plugin", "testkit"].map((name) =>
    digestOfAll(readFiles(packageFolder(`@redbar/${name}`), ["dist", "package.json"])),
  );
  const theirs = ["vitest", "typescript", "eslint"].map((name) =>
    readFileSync(path.join(packageFolder(name), "package.json"), "utf8"),
  );
  return digest(JSON.stringify([process.version, ours, theirs]));
}
