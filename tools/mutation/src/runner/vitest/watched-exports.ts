import { switchName } from "../../mutants/mutant.js";

export interface WatchedExport {
  name: string;
  /** The module that it comes from, and its name there. */
  from: string;
  original: string;
  /** What a run with `recordReach` notes for each test that uses it. */
  mark: string;
}

/** The text of a subject module that passes exports on. Vite's exports are getters, so each use can be noted. */
export function watchedExports(exports: readonly WatchedExport[]): string {
  const quoted = JSON.stringify;
  const modules = [...new Set(exports.map(({ from }) => from))];
  return [
    ...modules.map((from, index) => `import * as module${index} from ${quoted(from)};`),
    ...exports.map(({ name, from, original, mark }) => {
      const value = `module${modules.indexOf(from)}[${quoted(original)}]`;
      const get = `() => (${switchName}.reach(${quoted(mark)}), ${value})`;
      return `Object.defineProperty(__vite_ssr_exports__, ${quoted(name)}, { enumerable: true, configurable: true, get: ${get} });`;
    }),
  ].join("\n");
}
