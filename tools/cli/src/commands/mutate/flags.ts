import { InvalidArgumentError } from "commander";

export const knownReporters: readonly string[] = ["clear-text", "progress", "progress-append-only", "html", "json"];

/** Commas part the patterns, except inside braces, as in `src/{a,b}.ts`. The flag may be repeated. */
export function patternList(typed: string, earlier: string[] = []): string[] {
  const patterns = (typed.match(/(?:\{(?:[^{}]|\{[^{}]*\})*\}|[^,])+/g) ?? []).map((each) => each.trim());
  if (patterns.some(Boolean)) return [...earlier, ...patterns.filter(Boolean)];
  throw new InvalidArgumentError("Give files or patterns, such as src/a.ts:5-9.");
}

export function reporterList(typed: string): string[] {
  const names = typed.split(/[,\s]+/).filter(Boolean);
  if (names.length > 0 && names.every((name) => knownReporters.includes(name))) return names;
  throw new InvalidArgumentError(`Choose from ${knownReporters.join(", ")}.`);
}
