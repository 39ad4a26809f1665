import { execFile } from "node:child_process";
import { accessSync, constants, existsSync, mkdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { loadWithBytecode } from "../../code-cache.js";

// Through `dist`, so that the path also holds when this file runs from `src`, as it does in tests.
const joiner = fileURLToPath(new URL("../../../dist/mutants/stryker/join.js", import.meta.url));

export interface Joined {
  /** The exports of each entry. */
  modules: unknown[];
  saveBytecode(): void;
}

/**
 * Stryker and Babel are three hundred files, which take several times longer to load than to make an exercise's
 * mutants. So they are joined into one file at first use. Where that can't be done, they are imported as they are.
 */
export async function importJoined(entries: readonly string[], cache: string): Promise<Joined> {
  const file = `${cache}.cjs`;
  try {
    if (!existsSync(file)) {
      mkdirSync(path.dirname(file), { recursive: true });
      accessSync(path.dirname(file), constants.W_OK);
      // In a process, since this thread may be ended at any time, which the bundler's native code would not survive.
      await promisify(execFile)(process.execPath, [joiner, file, ...entries]);
    }
    const { module, saveBytecode } = loadWithBytecode(file, cache);
    const { modules } = module.exports as Partial<Joined>;
    if (modules) return { modules, saveBytecode };
  } catch {
    // The install is read-only, or the file is damaged.
  }
  const modules = await Promise.all(entries.map((entry) => import(pathToFileURL(entry).href) as Promise<unknown>));
  return { modules, saveBytecode: () => {} };
}
