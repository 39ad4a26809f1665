import { realpathSync } from "node:fs";
import path from "node:path";
import { Minimatch } from "minimatch";
import { glob } from "tinyglobby";
import type { Files } from "../files.js";
import type { SourceRange } from "../mutants/scope.js";
import { CannotRun } from "../runner/cannot-run.js";
import { relativePath } from "../runner/paths.js";
import { readText } from "./read-text.js";
import type { StrykerConfig } from "./stryker-config.js";

export interface Sources {
  files: Files;
  ranges: Record<string, SourceRange[]>;
}

const neverRead = ["**/node_modules/**", "**/.git/**", ".stryker-tmp/**"];
const mutable = /\.([cm]?[jt]sx?|html?|vue|svelte)$/i;

/** The files that the `mutate` patterns pick, read as Stryker reads them: in order, each adding or taking away. */
export async function sourcesOf(root: string, config: StrykerConfig, patterns?: string[]): Promise<Sources> {
  const all = (await glob("**", { cwd: root, dot: true, ignore: neverRead })).filter((file) => mutable.test(file));
  const candidates = withoutIgnored(all, config.ignorePatterns);
  const picked = new Map<string, SourceRange[] | "whole">();
  for (const pattern of patterns ?? config.mutate) {
    const { excludes, matches, range } = parse(root, pattern);
    if (range && (range.start.line < 1 || range.end.line < range.start.line))
      throw new CannotRun(
        `${pattern} holds no lines. Write the first and then the last, counting from 1: src/a.ts:5-9.`,
      );
    for (const file of candidates.filter(matches)) {
      const before = picked.get(file) ?? [];
      if (excludes) picked.delete(file);
      else picked.set(file, range && before !== "whole" ? [...before, range] : "whole");
    }
  }
  if (picked.size === 0 && patterns)
    throw new CannotRun(
      `No file in ${root} matches ${JSON.stringify(patterns)}. Give paths or patterns from that folder, such as src/a.ts:5-9.`,
    );
  if (picked.size === 0) {
    throw new CannotRun(
      config.file
        ? `No file in ${root} matches the \`mutate\` patterns ${JSON.stringify(config.mutate)}. Set them in ${config.file}.`
        : `${root} has no source files in src/ or lib/. Name yours in a stryker.config.json: { "mutate": ["app/**/*.ts"] }`,
    );
  }

  const files: Record<string, string> = {};
  const ranges: Sources["ranges"] = {};
  for (const [file, part] of picked) {
    // Vite follows links, so a file is served under its real name.
    const real = relativePath(root, realpathSync.native(path.join(root, file)));
    files[real] = readText(path.join(root, file));
    if (part !== "whole") ranges[real] = part;
  }
  return { files, ranges };
}

/** `src/a.ts`, `!src/b.ts`, `src/c.ts:5-9` or `src/d.ts:5:4-6:10`, where columns count from 0. */
function parse(
  root: string,
  pattern: string,
): { excludes: boolean; matches(file: string): boolean; range?: SourceRange } {
  const [, not, files = "", ...numbers] = /^(!?)([^]*?)(?::(\d+)(?::(\d+))?-(\d+)(?::(\d+))?)?$/.exec(pattern) ?? [];
  const [startLine, startColumn, endLine, endColumn] = numbers;
  const place = (line?: string, column?: string): SourceRange["start"] => ({
    line: Number(line),
    column: column === undefined ? undefined : Number(column) + 1,
  });
  const relative = path.isAbsolute(files)
    ? relativePath(root, files)
    : path.posix.normalize(files.replaceAll(path.sep, "/"));
  const matcher = new Minimatch(relative, { nonegate: true, nocomment: true });
  return {
    excludes: not === "!",
    matches: (file) => file === relative || matcher.match(file),
    range: startLine ? { start: place(startLine, startColumn), end: place(endLine, endColumn) } : undefined,
  };
}

/** As in a `.gitignore`, the last pattern that matches a file or a folder around it decides. */
function withoutIgnored(files: string[], patterns: readonly string[]): string[] {
  const rules = patterns.map((pattern) => {
    const bare = pattern.replace(/^!/, "").replace(/\/$/, "");
    const anchored = bare.includes("/") ? bare.replace(/^\.?\//, "") : `**/${bare}`;
    return { keeps: pattern.startsWith("!"), matcher: new Minimatch(`${anchored}{,/**}`, { dot: true }) };
  });
  return files.filter((file) => rules.findLast(({ matcher }) => matcher.match(file))?.keeps ?? true);
}
