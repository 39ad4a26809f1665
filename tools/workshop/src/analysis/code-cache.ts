import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import Module, { createRequire } from "node:module";
import path from "node:path";
import { Script } from "node:vm";

const require = createRequire(import.meta.url);

/**
 * Loads TypeScript from the bytecode that V8 made of it last time, so that every later `require` of it in this thread
 * finds it ready. Returns a function that saves that bytecode, best called once the compiler has done some work.
 */
export function preloadTypeScript(): () => void {
  const file = require.resolve("typescript");
  const { size, mtimeMs } = statSync(file);
  // Beside the package, so that whoever could change the cache could as well change the code.
  const cache = path.resolve(file, "../../../.cache/redbar", `typescript-${process.version}-${size}-${mtimeMs}`);
  const cachedData = quietly(() => readFileSync(cache));
  const script = new Script(Module.wrap(readFileSync(file, "utf8")), { filename: file, cachedData });

  const module = Object.assign(new Module(file), { filename: file, loaded: true });
  const evaluate = script.runInThisContext() as (...scope: unknown[]) => void;
  evaluate(module.exports, createRequire(file), module, file, path.dirname(file));
  require.cache[file] = module;

  let isSaved = cachedData !== undefined && !script.cachedDataRejected;
  return () => {
    if (isSaved) return;
    isSaved = true;
    quietly(() => {
      mkdirSync(path.dirname(cache), { recursive: true });
      writeFileSync(`${cache}.${process.pid}`, script.createCachedData());
      renameSync(`${cache}.${process.pid}`, cache);
    });
  };
}

/** An install may be read-only, and all works without the cache. */
function quietly<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}
