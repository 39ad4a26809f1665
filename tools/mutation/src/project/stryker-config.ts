import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { CannotRun } from "../runner/cannot-run.js";
import { readText } from "./read-text.js";

/** The part of a project's Stryker config that Redbar follows, with Stryker's defaults filled in. */
export interface StrykerConfig {
  file: string | undefined;
  mutate: string[];
  ignorePatterns: string[];
  excludedMutations: string[];
  ignoreStatic: boolean;
  thresholds: { high: number; low: number; break: number | undefined };
  vitestConfigFile: string | undefined;
  vitestDir: string | undefined;
  relatedOnly: boolean;
  concurrency: number | undefined;
  incremental: boolean;
  /** An incremental run reuses nothing. */
  force: boolean;
  reporters: string[];
  htmlFile: string;
  jsonFile: string;
  /** The options in the file that Redbar does not follow. */
  ignoredOptions: string[];
}

const fileNames = ["", "."].flatMap((dot) =>
  ["conf", "config"].flatMap((kind) => ["json", "js", "mjs", "cjs"].map((ending) => `${dot}stryker.${kind}.${ending}`)),
);

const usualSources = [
  "{src,lib}/**/!(*.+(s|S)pec|*.+(t|T)est).+(cjs|mjs|js|ts|mts|cts|jsx|tsx|html|vue|svelte)",
  "!{src,lib}/**/__tests__/**/*.+(cjs|mjs|js|ts|mts|cts|jsx|tsx|html|vue|svelte)",
];

interface Kind<T> {
  name: string;
  holds(value: unknown): value is T;
}

const text: Kind<string> = { name: "a string", holds: (value) => typeof value === "string" };
const flag: Kind<boolean> = { name: "true or false", holds: (value) => typeof value === "boolean" };
const texts: Kind<string[]> = {
  name: "a list of strings",
  holds: (value) => Array.isArray(value) && value.every(text.holds),
};
const percentage: Kind<number> = {
  name: "a number from 0 to 100",
  holds: (value): value is number => typeof value === "number" && value >= 0 && value <= 100,
};

const concurrency: Kind<number | string> = {
  name: 'a whole number from 1 to 999, or a share of the cores such as "50%"',
  holds: (value): value is number | string =>
    (typeof value === "number" || typeof value === "string") && workersFor(String(value)) !== undefined,
};

/** What Redbar does in any case. */
const alwaysSo: Record<string, unknown> = { testRunner: "vitest", coverageAnalysis: "perTest", disableBail: false };

/** Reads a `concurrency` such as `4` or `50%`. */
export function workersFor(concurrency: string): number | undefined {
  if (/^[1-9]\d{0,2}$/.test(concurrency)) return Number(concurrency);
  if (!/^(100|[1-9]?\d)%$/.test(concurrency)) return undefined;
  return Math.max(1, Math.round((availableParallelism() * parseInt(concurrency)) / 100));
}

export async function readStrykerConfig(root: string): Promise<StrykerConfig> {
  const file = fileNames.find((name) => existsSync(path.join(root, name)));
  const options = file ? await load(root, file) : {};
  const followed: string[] = [];
  const option = <T>(name: string, kind: Kind<T>): T | undefined => {
    followed.push(name);
    const value = name.split(".").reduce<unknown>((outer, key) => Reflect.get(Object(outer) as object, key), options);
    if (value === undefined || value === null) return undefined;
    if (kind.holds(value)) return value;
    throw new CannotRun(`In ${file}, \`${name}\` is ${JSON.stringify(value)}. Make it ${kind.name}.`);
  };
  const config = {
    file,
    mutate: option("mutate", texts) ?? usualSources,
    ignorePatterns: option("ignorePatterns", texts) ?? [],
    excludedMutations: option("mutator.excludedMutations", texts) ?? [],
    ignoreStatic: option("ignoreStatic", flag) ?? false,
    thresholds: {
      high: option("thresholds.high", percentage) ?? 80,
      low: option("thresholds.low", percentage) ?? 60,
      break: option("thresholds.break", percentage),
    },
    vitestConfigFile: option("vitest.configFile", text),
    vitestDir: option("vitest.dir", text),
    relatedOnly: option("vitest.related", flag) ?? true,
    htmlFile: option("htmlReporter.fileName", text) ?? "reports/mutation/mutation.html",
    jsonFile: option("jsonReporter.fileName", text) ?? "reports/mutation/mutation.json",
    reporters: option("reporters", texts) ?? ["clear-text", "progress", "html"],
    concurrency: workersFor(String(option("concurrency", concurrency))),
    incremental: option("incremental", flag) ?? false,
    force: option("force", flag) ?? false,
  };
  return { ...config, ignoredOptions: optionsBeyond(followed, options) };
}

function optionsBeyond(followed: readonly string[], options: object, prefix = ""): string[] {
  return Object.entries(options).flatMap(([key, value]: [string, unknown]) => {
    const name = prefix + key;
    const asksNothing = /^\$schema$|_comment$/.test(key) || value === (alwaysSo[name] ?? null) || value === undefined;
    if (asksNothing || followed.includes(name)) return [];
    const isGroup = typeof value === "object" && followed.some((each) => each.startsWith(`${name}.`));
    return isGroup ? optionsBeyond(followed, value as object, `${name}.`) : [name];
  });
}

async function load(root: string, file: string): Promise<object> {
  const place = path.join(root, file);
  let options: unknown;
  try {
    options = file.endsWith(".json")
      ? JSON.parse(readText(place))
      : await ((await import(pathToFileURL(place).href)) as { default?: unknown }).default;
  } catch (error) {
    throw new CannotRun(`${file} could not be read: ${error instanceof Error ? error.message : error}. Fix it.`);
  }
  if (typeof options === "object" && options !== null && !Array.isArray(options)) return options;
  throw new CannotRun(
    `${file} must ${file.endsWith(".json") ? "hold" : "export, as its default,"} an object of options.`,
  );
}
