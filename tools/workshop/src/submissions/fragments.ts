import { posix } from "node:path";
import { isAttachment, isCode, isTestFolder, WorkFile } from "./work-file.js";
import type { StoredFile } from "./listing.js";

/** Files that lie together, as one exercise's do. A submission may hold several copies or parts of an exercise. */
export interface Fragment {
  /** The folder in the submission, or "" for its top. */
  root: string;
  /** They are in no `src/`, `spec/` or `test/`. */
  isLoose: boolean;
  files: WorkFile[];
}

/** `namesExercise` tells whether a folder is named after an exercise. */
export function fragmentsOf(stored: readonly StoredFile[], namesExercise: (folder: string) => boolean): Fragment[] {
  const files = withoutAnswers(stored)
    .filter((file) => !isAttachment(file))
    .map((file) => new WorkFile(file));
  const loose = files.filter(({ path }) => isCode(path) && projectRootOf(path, namesExercise) === undefined);
  const withLooseCode = new Set(loose.map(({ path }) => path.split("/").slice(0, -1).join("/")));
  const looseRootOf = (path: string): string => {
    const folders = path.split("/").slice(0, -1);
    const upTo = (position: number): string => folders.slice(0, position).join("/");
    const named = folders.findLastIndex(namesExercise);
    return upTo(named >= 0 ? named + 1 : ["", ...folders].findIndex((_, depth) => withLooseCode.has(upTo(depth))));
  };

  const fragments = new Map<string, Fragment>();
  for (const file of files) {
    const projectRoot = projectRootOf(file.path, namesExercise);
    const isLoose = projectRoot === undefined;
    if (isLoose && !isCode(file.path)) continue;
    const root = projectRoot ?? looseRootOf(file.path);
    const key = `${isLoose} ${root}`;
    const fragment = fragments.get(key) ?? { root, isLoose, files: [] };
    fragment.files.push(file);
    fragments.set(key, fragment);
  }
  return [...fragments.values()].filter((fragment) => fragment.files.some(({ path }) => isCode(path)));
}

export function pathIn({ root }: Fragment, { path }: WorkFile): string {
  return root ? path.slice(root.length + 1) : path;
}

/** The folder above the file's `src/` or `spec/`. One such folder directly in another is a part of that other. */
function projectRootOf(path: string, namesExercise: (folder: string) => boolean): string | undefined {
  const folders = path.split("/").slice(0, -1);
  const isPart = (name = ""): boolean => /^src$/i.test(name) || isTestFolder(name);
  let part = folders.findLastIndex((name) => /^(src|spec)$/i.test(name));
  if (part < 0) part = folders.findLastIndex(isTestFolder);
  // In `test/01-clock/clock.ts`, `test` is only what the wrapper is called.
  if (part < 0 || folders.slice(part + 1).some((name) => /^\d+-/.test(name) && namesExercise(name))) return undefined;
  while (isPart(folders[part - 1])) part--;
  return folders.slice(0, part).join("/");
}

/** A copy of the whole checkout holds the reference solutions, which are not the participant's work. */
function withoutAnswers(files: readonly StoredFile[]): StoredFile[] {
  const answers = files
    .filter(({ path }) => /(^|\/)solutions\/[^/]+\/[^/]+\/exercise\.ts$/.test(path))
    .map(({ path }) => posix.join(path, "../../../.."));
  const ours = [...new Set(answers)].flatMap((root) =>
    ["solutions", "tools"].map((part) => posix.join(root, part, "/")),
  );
  return files.filter(({ path }) => !ours.some((folder) => path.startsWith(folder)));
}
