import { posix } from "node:path";
import type { Files } from "@redbar/mutation";

const relativeImport =
  /(?<=\b(?:from|import|mock|doMock|importActual)\s{0,80}\(?\s{0,80}["'])\.\.?(?:\/[^"'\n]*)?(?=["'])/g;

/** The paths, such as `./channel.js`, by which a file imports others of its project. */
export function importsOf(text: string): string[] {
  return text.match(relativeImport) ?? [];
}

export function rewriteImports(text: string, rewrite: (specifier: string) => string): string {
  return text.replace(relativeImport, rewrite);
}

/** Which of `paths` an import means, as Windows and macOS would find it: letter case only breaks a tie. */
export function resolveImport(importer: string, specifier: string, paths: readonly string[]): string | undefined {
  const meant = filesMeant(importer, specifier);
  const inAnyCase = (file: string): string | undefined =>
    paths.find((each) => each.toLowerCase() === file.toLowerCase());
  return meant.find((file) => paths.includes(file)) ?? meant.map(inAnyCase).find(Boolean);
}

/** `specifier` if it leads to `target` letter for letter, or else one that does. */
export function importOf(importer: string, target: string, specifier: string): string {
  if (filesMeant(importer, specifier).includes(target)) return specifier;
  return posix
    .relative(`/${posix.dirname(importer)}`, `/${target}`)
    .replace(/^(?!\.\.\/)/, "./")
    .replace(/\.ts$/, ".js");
}

export function importPath(importer: string, file: string): string {
  return `./${posix.relative(posix.dirname(importer), file)}`;
}

/** For a copy of a project in `folder`: in place of each of these files, one that exports what the original does. */
export function forwardedFrom(folder: string, files: readonly string[]): Files {
  return Object.fromEntries(files.map((file) => [file, `export * from "${importPath(`${folder}/${file}`, file)}";`]));
}

/** What a file and an import of it have in common: `channel` for `src/Channel.ts` and for `./channel.js`. */
export function moduleName(pathOrSpecifier: string): string {
  return posix
    .basename(pathOrSpecifier)
    .toLowerCase()
    .replace(/\.[jt]s$/, "")
    .replace(/\.test$/, ".spec");
}

function filesMeant(importer: string, specifier: string): string[] {
  const file = posix.join(posix.dirname(importer), specifier);
  return [file.replace(/\.js$/, ".ts"), `${file}.ts`, posix.join(file, "index.ts"), file];
}
