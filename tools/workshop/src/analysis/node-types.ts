// Node's types list every built-in module in their index. Here a module's file is read only if it declares a global,
// or if something imports it, which spares nearly half of the parsing.
import { isBuiltin } from "node:module";
import path from "node:path";
import type TypeScript from "typescript";
import { ts } from "./typescript.js";

export function withGlobalsOnly(index: string, text: string): string {
  return text.replace(/^\/\/\/ <reference path="(.*)" \/>/gm, (reference, file: string) => {
    const declared = ts.sys.readFile(path.join(index, "..", file)) ?? "";
    return declared.includes("declare module ") && !declared.includes("global {") ? "" : reference;
  });
}

/** Buffers, timers, paths and the plain globals: a tenth of Node's types, and all that most exercises use of them. */
export function isBasic(index: string, file: string): boolean {
  const basic = /^(index|globals|compatibility|web-globals\/(?!fetch)|buffer|events|path|timers|worker_threads)/;
  const folder = `${path.posix.dirname(index)}/`;
  return !file.startsWith(folder) || basic.test(file.slice(folder.length));
}

/** The file that declares a built-in module. */
export function builtInModule(
  index: string,
  { text: name, parent }: TypeScript.StringLiteralLike,
  importer: string,
): TypeScript.ResolvedModuleFull | undefined {
  // The type of `process.getBuiltinModule` names them all.
  if (!isBuiltin(name) || (importer.endsWith("/@types/node/process.d.ts") && ts.isLiteralTypeNode(parent))) return;
  const declaring = name.replace(/^node:/, "");
  const [family] = declaring.split("/");
  const resolvedFileName = [declaring, family, `${family}.generated`]
    .map((file) => path.posix.join(index, "..", `${file}.d.ts`))
    .find((file) => ts.sys.fileExists(file));
  return resolvedFileName ? { resolvedFileName, extension: ts.Extension.Dts } : undefined;
}
