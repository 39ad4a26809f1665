import { resolve } from "node:path";
import type { CompilerOptions, ParsedCommandLine } from "typescript";
import { ts } from "../../operators/typescript.js";

export interface ProjectSettings {
  options: CompilerOptions;
  /** Files that declare globals and modules, which no import leads to. */
  ambientFiles: string[];
}

const withoutConfig: CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  strict: true,
  types: ["*"],
};

/** TypeScript spells paths with forward slashes on every system. */
export function compilerPath(root: string, path: string): string {
  return resolve(root, path).replaceAll("\\", "/");
}

/** From the nearest `tsconfig.json` or `jsconfig.json`, or from the one it refers to that holds `paths`. */
export function projectSettings(root: string, paths: readonly string[]): ProjectSettings {
  const folder = compilerPath(root, ".");
  const [nearest] = ["tsconfig.json", "jsconfig.json"]
    .flatMap((name) => ts.findConfigFile(folder, ts.sys.fileExists, name) ?? [])
    .sort((one, other) => other.length - one.length);
  const top = nearest === undefined ? undefined : read(nearest);
  const referred = (top?.projectReferences ?? []).flatMap((to) => read(ts.resolveProjectReferencePath(to)) ?? []);
  const wanted = new Set(paths);
  const share = ({ fileNames }: ParsedCommandLine): number => fileNames.filter((name) => wanted.has(name)).length;
  const [config] = (top ? [top, ...referred] : []).sort((one, other) => share(other) - share(one));
  return {
    options: {
      jsx: ts.JsxEmit.Preserve,
      ...(config?.options ?? withoutConfig),
      allowJs: true,
      noEmit: true,
      noCheck: false,
    },
    ambientFiles: config?.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)) ?? [],
  };
}

/** Vitest runs code whose settings have errors, so what can be read of them is used. */
function read(path: string): ParsedCommandLine | undefined {
  return ts.getParsedCommandLineOfConfigFile(path, undefined, { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} });
}
