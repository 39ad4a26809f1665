import { isAscii } from "node:buffer";
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import Module, { createRequire } from "node:module";
import path from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import { threadId } from "node:worker_threads";

export interface Loaded {
  module: Module;
  /** Keeps the bytecode for the next time. Best called once the module has done some work. */
  saveBytecode(): void;
}

/**
 * Where to keep what is made from a library's file. It lies beside the library, so that whoever could change the cache
 * could as well change the code.
 */
export function cacheFor(file: string, name: string): string {
  const { size, mtimeMs } = statSync(file);
  const modules = /^.*[\\/]node_modules(?=[\\/])/.exec(file)?.[0] ?? path.dirname(file);
  return path.join(modules, ".cache", "redbar", `${name}-${size}-${mtimeMs}`);
}

/**
 * Loads a CommonJS file as `require` would, from the bytecode that V8 made of it last time if it still accepts that.
 * Gain: a cold `check` takes about a quarter more processor time without it.
 */
export function loadWithBytecode(file: string, cache: string): Loaded {
  // The tag also stands for V8's flags, and those of the watch loop are not those of a single check.
  const bytecode = `${cache}-${cachedDataVersionTag()}`;
  const cachedData = quietly(() => readFileSync(bytecode));
  const bytes = readFileSync(file);
  // Latin-1 is the quicker to decode, by far.
  const script = new Script(Module.wrap(bytes.toString(isAscii(bytes) ? "latin1" : "utf8")), {
    filename: file,
    cachedData,
  });

  const module = Object.assign(new Module(file), { filename: file, loaded: true });
  const evaluate = script.runInThisContext() as (...scope: unknown[]) => void;
  const require = createRequire(file);
  evaluate(module.exports, require, module, file, path.dirname(file));
  require.cache[file] = module;

  let isSaved = cachedData !== undefined && !script.cachedDataRejected;
  const saveBytecode = (): void => {
    if (!isSaved) quietly(() => keep(bytecode, script.createCachedData()));
    isSaved = true;
  };
  return { module, saveBytecode };
}

export function keep(cache: string, content: string | Buffer): void {
  const draft = `${cache}.${process.pid}.${threadId}`;
  mkdirSync(path.dirname(cache), { recursive: true });
  writeFileSync(draft, content);
  renameSync(draft, cache);
}

/** An install may be read-only, and all works without the cache. */
function quietly<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}
