import { objectIn } from "../folders/json.js";
import { type History, type Step, stepKinds, timeOf } from "./step.js";

/** In the exercise's own folder, so that it is part of any commit or archive that holds the work. */
export const historyFile = "steps.jsonl";
export const historyLimits = { bytes: 200_000, steps: 1000, titlesPerStep: 20, titleLength: 120 } as const;

const version = 1;

export interface ParsedHistory {
  history: History;
  /** `damaged`: some lines were left out. `newer`: a later Redbar wrote it, so nothing was read. */
  state: "whole" | "damaged" | "newer";
}

/**
 * A line of JSON for the version and the counts, then one for each step, so damage costs only the lines that it touches.
 * Any text is accepted, and the result always keeps the limits. Titles are the participant's own text.
 */
export function parseHistory(text: string): ParsedHistory {
  const lines = text.slice(0, historyLimits.bytes).split("\n");
  const records = lines.filter((line) => line.trim()).map((line) => objectIn(line.trim()) ?? {});
  const header = records.find((record) => "schema" in record) ?? {};
  const found = Number(typeof header.schema === "string" && /^redbar\/history\/v(\d+)$/.exec(header.schema)?.[1]);
  if (found > version) return { history: parseHistory("").history, state: "newer" };

  const steps = records.flatMap((record) => stepIn(record) ?? []);
  const isHeaderSound = found === version && [header.dropped, header.hints].every((count) => count === countIn(count));
  const isWhole = records.length === 0 || (isHeaderSound && steps.length === records.length - 1);
  const history = bounded({
    steps,
    dropped: countIn(header.dropped),
    hints: countIn(header.hints),
    solutionOpened: header.solutionOpened === true,
  });
  return { history, state: isWhole && text.length <= historyLimits.bytes ? "whole" : "damaged" };
}

/** The oldest steps are dropped until the rest keep the limits. */
export function printHistory(history: History): string {
  const { steps, ...counts } = bounded(history);
  return [{ schema: `redbar/history/v${version}`, ...counts }, ...steps].map(lineOf).join("");
}

const lineOf = (record: object): string => `${JSON.stringify(record)}\n`;

function bounded(history: History): History {
  const { bytes, titlesPerStep, titleLength } = historyLimits;
  const kept: Step[] = [];
  // Room for the first line, and for git to end each line with a carriage return.
  let room = bytes - 200 - historyLimits.steps;
  for (const { kind, at, tests } of history.steps.slice(-historyLimits.steps).reverse()) {
    const step = { kind, at, tests: tests.slice(0, titlesPerStep).map((title) => title.slice(0, titleLength)) };
    room -= Buffer.byteLength(lineOf(step));
    if (room < 0) break;
    kept.push(step);
  }
  return { ...history, steps: kept.reverse(), dropped: history.dropped + history.steps.length - kept.length };
}

function stepIn(record: Record<string, unknown>): Step | undefined {
  const { at, tests } = record;
  const kind = stepKinds.find((each) => each === record.kind);
  const time = typeof at === "string" && /^\d{4}-\d\d-\d\dT/.test(at) ? Date.parse(at) : NaN;
  if (!kind || Number.isNaN(time) || !Array.isArray(tests)) return undefined;
  return { kind, at: timeOf(new Date(time)), tests: tests.filter((title) => typeof title === "string") };
}

function countIn(value: unknown): number {
  return typeof value === "number" && Number.isSafeInteger(value) ? Math.max(0, value) : 0;
}
