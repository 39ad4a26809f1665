import type { Files } from "@redbar/mutation";
import { importOf, resolveImport } from "../../exercises/imports.js";

/** On Windows and macOS the editor finds a file that is imported in another letter case, so the error is a riddle there. */
export function importCaseRemedy(files: Files, file: string, message: string): string | undefined {
  const [, specifier] = /^Cannot find module '(\.[^']*)'/.exec(message) ?? [];
  const target = specifier && resolveImport(file, specifier, Object.keys(files));
  if (!specifier || !target) return undefined;
  return `Letter case counts, on every system. Write "${importOf(file, target, specifier)}".`;
}
