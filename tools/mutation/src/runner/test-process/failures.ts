import { stripVTControlCharacters } from "node:util";
import { relativePath } from "../paths.js";
import type { Failure, Place } from "../run.js";
import { hitLimitMessage } from "./mutant-tracker.js";

export const floodMessage = "It printed too much";

/** An absolute path, and a place in the code that ran. */
export interface RawPlace {
  file: string;
  line: number;
  column: number;
}

export interface ThrownError {
  name?: string;
  message?: string;
  stack?: string;
  diff?: string;
  cause?: unknown;
}

const causes: [RegExp, Failure["cause"]][] = [
  [/^(Test|Hook) timed out in \d+ms/, "timeout"],
  [/^process\.exit unexpectedly called/, "exit"],
  [/^\[Vitest\] Unexpected \.only/, "only"],
  [/^No test suite found in file/, "empty"],
  [new RegExp(`^${hitLimitMessage}`), "hits"],
  [new RegExp(`^${floodMessage}`), "output"],
];

export function failureOf(error: ThrownError, locate: (places: RawPlace[]) => Place[]): Failure {
  const message = cut(String(error.message ?? "Something that is not an Error was thrown"));
  const diff = error.diff ?? explanationIn(error.cause);
  return {
    name: String(error.name ?? "Error"),
    message,
    diff: diff && cut(diff),
    places: locate(framesOf(String(error.stack ?? ""))),
    cause: causes.find(([pattern]) => pattern.test(message))?.[1],
  };
}

/** fast-check names the counterexample in its own error, and keeps the assertion that failed as the cause. */
function explanationIn(cause: unknown): string | undefined {
  const { message, diff } = Object(cause) as ThrownError;
  return typeof message === "string" ? [`Caused by: ${message}`, diff].filter(Boolean).join("\n\n") : undefined;
}

/** For a stack that Vitest has mapped already: drops the places in libraries. */
export function placesIn(root: string, places: readonly RawPlace[]): Place[] {
  const own = places.filter(({ file }) => !file.includes("/node_modules/"));
  return own.map(({ file, line }) => ({ file: relativePath(root, file), line }));
}

function cut(text: string): string {
  return stripVTControlCharacters(text.length > 4000 ? `${text.slice(0, 4000)}…` : text);
}

function framesOf(stack: string): RawPlace[] {
  const frames = stack.matchAll(/^\s+at (?:async )?(?:[^/\n]*? \()?((?:\/|\w:\/).*?):(\d+):(\d+)\)?$/gm);
  return [...frames].map(([, file = "", line, column]) => ({ file, line: Number(line), column: Number(column) }));
}
