import { existsSync } from "node:fs";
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
  htmlFile: string;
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

export async function readStrykerConfig(root: string): Promise<StrykerConfig> {
  const file = fileNames.find((name) => existsSync(path.join(root, name)));
  const options = file ? await load(root, file) : {};
  const option = <T>(name: string, kind: Kind<T>): T | undefined => {
    const value = name.split(".").reduce<unknown>((outer, key) => Reflect.get(Object(outer) as object, key), options);
    if (value === undefined || value === null) return undefined;
    if (kind.holds(value)) return value;
    throw new CannotRun(`In ${file}, \`${name}\` is ${JSON.stringify(value)}. Make it ${kind.name}.`);
  };
  return {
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
  };
}

async function load(root: string, file: string): Promise<object> {
  const place = path.join(root, file);
  let options: unknown;
  try {
    options = file.endsWith(".json")
      ? JSON.parse(readText(place))
      : await ((await import(pathToFileURL(place).href)) as { default?: unknown }).default;
  } catch (error) {
    throw new CannotRun(`${file} could not be read: ${error instanceof Error ? error.message : error}. Mend it.`);
  }
  if (typeof options === "object" && options !== null && !Array.isArray(options)) return options;
  throw new CannotRun(
    `${file} must ${file.endsWith(".json") ? "hold" : "export, as its default,"} an object of options.`,
  );
}
