import type { Run, RunResult, Version } from "@redbar/mutation";
import { z } from "zod";
import { limits } from "./limits.js";

/** One line of JSON to a sandbox. A version is sent whole once, and by its number after that. */
export interface Request {
  id: number;
  run: Omit<Run, "version">;
  versionNumber: number;
  version?: Version;
}

export type Reply = { id: number; result: RunResult } | { id: number; error: string };

const texts = z.array(z.string());
const places = z.array(z.looseObject({ file: z.string(), line: z.number() }));
const failure = z.looseObject({ name: z.string(), message: z.string(), diff: z.string().optional(), places });
const test = z.looseObject({
  id: z.string(),
  file: z.string(),
  titles: texts,
  line: z.number().optional(),
  failure: failure.optional(),
});
const result = z.looseObject({
  tests: z.array(test),
  suiteFailures: z.array(z.looseObject({ file: z.string(), failure, tests: texts })).max(limits.testsPerRun),
  stall: z.looseObject({ file: z.string(), places }).optional(),
});
const reply = z.union([z.object({ id: z.number(), result }), z.object({ id: z.number(), error: z.string() })]);

/** A line from a sandbox is the submission's word. All of it that can reach a verdict is checked for its type. */
export function parseReply(line: string): Reply | undefined {
  try {
    return reply.safeParse(JSON.parse(line)).data as Reply | undefined;
  } catch {
    return undefined;
  }
}

/** JSON has no `Infinity`, which a run uses for "no limit". */
export function printRequest(request: Request): string {
  return `${JSON.stringify(request, (_key, value: unknown) => (value === Infinity ? Number.MAX_SAFE_INTEGER : value))}\n`;
}
