import type { Files } from "@redbar/mutation";
import type { Exercise } from "../exercises/exercise.js";
import { contractFile, isGiven, isSpec, isTypeScript, pick, sourceOf, specOf } from "../exercises/files.js";
import { inUnits, limits, Ungradable } from "../sandbox/limits.js";
import { listOf } from "../wording/list-of.js";
import { combine } from "./combine.js";
import type { Fragment } from "./fragments.js";
import { importOf, importsOf, moduleName, resolveImport, rewriteImports } from "../exercises/imports.js";
import type { Placed } from "./placement.js";

/** An exercise's `src/` and `spec/` as the checks want them. */
export interface Answer {
  files: Files;
  /** Each thing that was done to make them so, and could bear on the mark. */
  notes: string[];
  /** The folders in the submission that they came from, the main one first. */
  roots: string[];
}

const mostCopies = 2;

/** Throws an `Ungradable` for files that are too many or too large. */
export function assemble(fragments: readonly Fragment[], exercise: Exercise): Answer {
  if (fragments.flatMap(({ files }) => files).length > mostCopies * limits.files) throw tooManyFiles();
  const starter = starterOf(exercise);
  const reference = exercise.answers?.solution ?? {};
  // An open exercise hands out more of `src/given/` at its later stages.
  const handedOut = { ...pick(reference, isGiven), ...starter };
  const { placed, leftOut } = combine(fragments, handedOut);
  refuseOversize(placed);

  const isPartial =
    [contractFile, ...Object.keys(starter).filter(isGiven)].some((each) => !placed.some(({ path }) => path === each)) ||
    !placed.some(({ path }) => isSpec(path)) ||
    placed.every(({ path, file }) => file.text !== starter[path]);
  const paths = [...new Set([...placed.map(({ path }) => path), ...Object.keys(isPartial ? handedOut : {})])];
  const theirs = Object.fromEntries(placed.map((each) => [each.path, withImportsFixed(each, placed, paths)]));
  const added = isPartial ? neededFrom(handedOut, theirs, reference) : {};

  const moved = placed.filter(({ isMoved }) => isMoved);
  const repointed = placed.filter(({ path, file, isMoved }) => !isMoved && theirs[path] !== file.text);
  const note = (items: readonly string[], sentence: (list: string) => string): string[] =>
    items.length > 0 ? [sentence(listOf(items))] : [];
  return {
    files: Object.fromEntries(Object.entries({ ...added, ...theirs }).sort(([one], [other]) => (one < other ? -1 : 1))),
    roots: [...new Set(placed.map(({ root }) => root))],
    notes: [
      ...note(
        leftOut.map(({ file }) => file.path),
        (list) =>
          `There is more than one version, or code that nothing uses. Graded: ${placed[0]?.file.path} and the files with it. Not graded: ${list}.`,
      ),
      ...note(
        moved.map(({ file, path }) => `${file.path.split("/").slice(-2).join("/")} as ${path}`),
        (list) => `Files were not where the checks look. Read ${list}.`,
      ),
      ...note(Object.keys(added), (list) => `Not handed in, and taken from the starter: ${list}.`),
      ...note(
        repointed.map(({ path }) => path),
        (list) => `An import's folder or letter case was corrected in ${list}.`,
      ),
    ],
  };
}

/** The starter without its brief. */
export function starterOf({ starter }: Exercise): Files {
  return { ...sourceOf(starter), ...specOf(starter) };
}

/** An import means the file that it found on the participant's machine, wherever that file is now. */
function withImportsFixed({ path, file, isMoved }: Placed, all: readonly Placed[], paths: readonly string[]): string {
  if (!isTypeScript(path)) return file.text;
  const origins = all.map((each) => each.file.path);
  const mayBeFlattened = isMoved || all.some((each) => each.isMoved);
  return rewriteImports(file.text, (specifier) => {
    const origin = resolveImport(file.path, specifier, origins);
    const namesakes = mayBeFlattened ? paths.filter((each) => moduleName(each) === moduleName(specifier)) : [];
    const target =
      all.find((each) => each.file.path === origin)?.path ??
      resolveImport(path, specifier, paths) ??
      namesakes.sort((one, other) => one.length - other.length)[0];
    return target ? importOf(path, target, specifier) : specifier;
  });
}

/**
 * For someone who handed in only what they changed. Tasks also ask for files to be deleted, so the starter gives only
 * those that the reference leaves as they are, those that are imported, and its specs if they handed in none.
 */
function neededFrom(starter: Files, theirs: Files, reference: Files): Files {
  const hasSpec = Object.keys(theirs).some(isSpec);
  const isKept = (path: string): boolean =>
    path === contractFile || starter[path] === reference[path] || (!hasSpec && isSpec(path) && !path.includes("/old/"));
  const all = { ...starter, ...theirs };
  const needed = new Set([...Object.keys(theirs), ...Object.keys(starter).filter(isKept)]);
  for (const path of needed)
    for (const specifier of importsOf(all[path] ?? ""))
      needed.add(resolveImport(path, specifier, Object.keys(all)) ?? path);
  return Object.fromEntries(Object.entries(starter).filter(([path]) => needed.has(path) && !(path in theirs)));
}

function refuseOversize(placed: readonly Placed[]): void {
  if (placed.length > limits.files) throw tooManyFiles();
  const large = placed.find(({ file }) => file.size > limits.fileBytes);
  if (large) throw new Ungradable(`has a file of over ${inUnits(limits.fileBytes)}, ${large.path}`);
  if (placed.reduce((sum, { file }) => sum + file.size, 0) > limits.exerciseBytes)
    throw new Ungradable(`has more than ${inUnits(limits.exerciseBytes)} in src/ and spec/`);
}

function tooManyFiles(): Ungradable {
  return new Ungradable(`has more than ${limits.files} files in src/ and spec/`);
}
