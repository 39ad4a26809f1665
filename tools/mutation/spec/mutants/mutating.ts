import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { applyMutant, instrument } from "../../src/mutants/index.js";

/** No such folder exists, so no settings or types of this repository reach the code under test. */
export const nowhere = join(realpathSync(tmpdir()), "redbar-nowhere");

const roles = `
interface Door { open(): void; close(): void; isOpen(): boolean; label(front: string, back: string): void }
interface Store { save(id: string): Promise<void>; count(): Promise<number> }
declare const door: Door, doors: Door[], store: Store, ready: boolean;
`;

export async function instrumented(files, options = {}) {
  const [result] = await instrument(files, { root: nowhere, operators: "protocol", ...options });
  return result;
}

/** What one operator makes of a piece of code, which may use `door`, `doors`, `store` and `ready`. */
export function operator(name) {
  const mutantsOf = async (code, file = "code.ts") => {
    const { mutants } = await instrumented({ [file]: code }, { context: { "roles.d.ts": roles } });
    return mutants.filter((mutant) => mutant.operator === name);
  };
  return {
    rewrites: async (code, file?) => (await mutantsOf(code, file)).map((mutant) => applyMutant(code, mutant)),
    describes: async (code, file?) => (await mutantsOf(code, file)).map(({ description }) => description),
  };
}

export function aProjectWith(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "redbar [é] ")));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), typeof content === "string" ? content : JSON.stringify(content));
  }
  return root;
}
