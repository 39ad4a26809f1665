import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { beforeAll, describe, expect, it } from "vitest";
import { ts } from "../src/code/typescript.js";
import redbar, { findFlaws } from "../src/index.js";

/**
 * Code in which each line that must be reported ends in `// ← messageId`, with a `?` after it if the flaw is only
 * likely. `exports` lists what the project's index exports of the code.
 */
export type Example = string | { code: string; options?: object; files?: Record<string, string>; exports?: string };

export interface Examples {
  /** Stands before the code of each example. */
  prelude?: string;
  files?: Record<string, string>;
  valid: Record<string, Example>;
  invalid: Record<string, Example>;
}

// Nothing is there on disk. It lies in this package so that examples get the real types of Vitest and testkit.
const ROOT = fileURLToPath(new URL("../in-memory", import.meta.url)).replaceAll("\\", "/");
const OPTIONS = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2023.d.ts"],
  types: ["node"],
  typeRoots: [posix.join(ROOT, "../node_modules/@types")],
};
const libraries = new Map();
const resolutions = ts.createModuleResolutionCache(ROOT, (name) => name, OPTIONS);
let projects = 0;

function programOf(files: Map<string, string>) {
  const disk = ts.createCompilerHost(OPTIONS, true);
  disk.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  return ts.createProgram([...files.keys()], OPTIONS, {
    ...disk,
    getModuleResolutionCache: () => resolutions,
    resolveModuleNameLiterals: (names, from) =>
      names.map(({ text }) =>
        text.startsWith(".") && files.has(from)
          ? {
              resolvedModule: { resolvedFileName: posix.join(from, "..", text.replace(/js$/, "ts")), extension: ".ts" },
            }
          : ts.resolveModuleName(text, from, OPTIONS, disk, resolutions, undefined, ts.ModuleKind.ESNext),
      ),
    getSourceFile(name, version) {
      if (name.startsWith(`${ROOT}/`))
        return files.has(name) ? ts.createSourceFile(name, files.get(name), version, true) : undefined;
      if (!libraries.has(name)) libraries.set(name, disk.getSourceFile(name, version));
      return libraries.get(name);
    },
  });
}

export function describeRule(rule: string, file: string, { prelude = "", files: common, valid, invalid }: Examples) {
  const files = new Map<string, string>();
  const load = ([title, given]: [string, Example]) => {
    const example = typeof given === "string" ? { code: given } : given;
    const folder = `${ROOT}/${projects++}`;
    const text = `${prelude}\n${example.code}\nexport {};`;
    const index = example.exports && { "src/index.ts": `export { ${example.exports} } from "./example.js";` };
    for (const [name, content] of Object.entries({ ...common, ...index, ...example.files, [file]: text }))
      files.set(`${folder}/${name}`, content);
    return { title, text, path: `${folder}/${file}`, options: example.options ?? {} };
  };
  const [good, bad] = [Object.entries(valid).map(load), Object.entries(invalid).map(load)];

  function findings({ text, path, options }, parserOptions) {
    const setting = Object.keys(options).length > 0 ? ["error", options] : "error";
    const config = {
      files: ["**/*.ts"],
      languageOptions: { parser, parserOptions },
      plugins: { redbar },
      rules: { [`redbar/${rule}`]: setting },
    };
    const messages = new Linter({ cwd: ROOT }).verify(text, config, path);
    expect(messages.filter(({ message, fatal }) => fatal || message.includes("{{"))).toEqual([]);
    const [program] = parserOptions.programs;
    const flaws = findFlaws(program, program.getSourceFile(path), { [rule]: options });
    const said = ({ line, message }) => `${line}: ${message}`;
    expect(flaws.map(said).sort()).toEqual(messages.map(said).sort());
    return messages.map((message) => {
      const { certainty } = flaws.find((flaw) => said(flaw) === said(message));
      return `${message.messageId}${certainty === "likely" ? "?" : ""}: ${text.split("\n")[message.line - 1].trim()}`;
    });
  }

  describe(rule, () => {
    let programs;
    beforeAll(() => void (programs = [programOf(files)]));

    for (const example of good) {
      it(`should accept ${example.title}`, () => expect(findings(example, { programs })).toEqual([]));
    }
    for (const example of bad) {
      it(`should report ${example.title}`, () => {
        const marked = [...example.text.matchAll(/^.*\/\/ ← (\w+\??)$/gm)].map(([line, id]) => `${id}: ${line.trim()}`);
        expect(marked).not.toEqual([]);
        expect(findings(example, { programs })).toEqual(marked);
      });
    }
  });
}

export function describeDesignRule(rule: string, examples: Examples) {
  describeRule(rule, "src/example.ts", examples);
}
