import { posix } from "node:path";
import type { Files } from "@redbar/mutation";
import { contractFile, isSource, isSpec } from "../exercises/files.js";
import { type Fragment, pathIn } from "./fragments.js";
import { moduleName } from "../exercises/imports.js";
import { isTestFolder, specEnding, type WorkFile } from "./work-file.js";

/** A file, and where it belongs in the exercise's `src/` or `spec/`. */
export interface Placed {
  path: string;
  file: WorkFile;
  isMoved: boolean;
  /** Of its fragment. */
  root: string;
}

export function place(fragment: Fragment, starter: Files): Placed[] {
  const handedOut = Object.keys(starter);
  const paths = new Set(fragment.files.map((file) => pathIn(fragment, file)));
  const isWhole = paths.has(contractFile);
  const forSpecs = fragment.isLoose ? usedBySpecsAlone(fragment.files, handedOut) : new Set<WorkFile>();
  return fragment.files
    .filter((file) => !isCompilerOutput(pathIn(fragment, file), paths))
    .map((file) => {
      const from = pathIn(fragment, file);
      const usual = inSourceOrSpec(fragment.isLoose ? `${forSpecs.has(file) ? "spec" : "src"}/${from}` : from);
      const inOtherCase = handedOut.find((each) => each.toLowerCase() === usual.toLowerCase());
      const namesake = usual === from && isWhole ? undefined : namesakeOf(usual, handedOut, fragment.isLoose);
      const path = inOtherCase ?? (namesake && !paths.has(namesake) ? namesake : usual);
      return { path, file, isMoved: path !== from, root: fragment.root };
    });
}

/** A browser saves a second `clock.ts` as `clock (1).ts`, and Canvas takes a second upload as `clock-1.ts`. */
export function withoutCopySuffix(path: string): string {
  return path.replace(/( ?\(\d{1,2}\)|-\d{1,2})(?=(\.spec|\.test)?\.ts$)/, "");
}

function inSourceOrSpec(from: string): string {
  const parts = from.split("/");
  const name = parts.pop() ?? "";
  const [top = "", second = ""] = parts;
  const isSpecInSource = /\.(spec|test)\.ts$/.test(withoutCopySuffix(name)) || /^(tests?|__tests__)$/.test(second);
  const side = isTestFolder(top) || isSpecInSource ? "spec" : "src";
  const isDoubled = second === side || (side === "spec" && !isTestFolder(top) && isTestFolder(second));
  const path = [side, ...parts.slice(isDoubled ? 2 : 1), name].join("/");
  const plain = withoutCopySuffix(path);
  return side === "spec" && !isSpec(path) && specEnding.test(plain) ? plain.replace(specEnding, ".spec.ts") : path;
}

/** The file of the starter that this one is a version of. */
function namesakeOf(path: string, handedOut: readonly string[], onEitherSide: boolean): string | undefined {
  const named = (name: string): string[] =>
    handedOut
      .filter((each) => moduleName(each) === name && posix.extname(each) === posix.extname(path))
      .filter((each) => onEitherSide || isSource(each) === isSource(path))
      // What lies in `old/` is to be replaced, often by a file of the same name.
      .filter((each) => each.includes("/old/") === path.includes("/old/"))
      .sort((one, other) => one.length - other.length);
  return named(moduleName(path))[0] ?? named(moduleName(withoutCopySuffix(path)))[0];
}

/** Among loose files, the specs and the fakes and builders that they import. */
function usedBySpecsAlone(files: readonly WorkFile[], handedOut: readonly string[]): Set<WorkFile> {
  const imported = (from: Iterable<WorkFile>): Set<WorkFile> => {
    const found = new Set(from);
    for (const { imports } of found)
      for (const file of files) if (imports.some((each) => namesModule(each, file))) found.add(file);
    return found;
  };
  const ofSource = [...handedOut, ...files.flatMap(({ imports }) => imports)].filter((each) =>
    /(^|\/)src\//.test(each),
  );
  const source = imported(files.filter((file) => ofSource.some((each) => namesModule(each, file))));
  const specs = files.filter(
    ({ path, text }) => specEnding.test(withoutCopySuffix(path)) || /["'](vitest|@redbar\/testkit)["']/.test(text),
  );
  return new Set([...imported(specs)].filter((file) => !source.has(file)));
}

export function namesModule(pathOrSpecifier: string, { path }: WorkFile): boolean {
  return [path, withoutCopySuffix(path)].some((each) => moduleName(each) === moduleName(pathOrSpecifier));
}

/** What `tsc` writes beside the source when it is run by hand. */
function isCompilerOutput(path: string, paths: ReadonlySet<string>): boolean {
  return /\.(js|d\.ts)$/.test(path) && paths.has(path.replace(/\.(js|d\.ts)$/, ".ts"));
}
