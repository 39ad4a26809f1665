import path from "node:path";
import { CannotRun } from "@redbar/mutation";
import { z } from "zod";
import { checkNames } from "../checks/verdict.js";
import { readText } from "../disk/read-files.js";
import { StoredFormat } from "../folders/stored-format.js";
import { stepKinds } from "../steps/step.js";
import type { Grades } from "./grades.js";

const [text, number] = [z.string(), z.number()];
const findings = z.array(z.looseObject({ message: text }));
const result = z.looseObject({
  exercise: text,
  state: z.enum(["done", "attempted", "untouched", "absent", "failed"]),
  score: number,
  checks: z.array(
    z.looseObject({
      name: z.enum(checkNames),
      status: z.enum(["passed", "failed", "blocked"]),
      summary: text,
      findings,
    }),
  ),
  faults: z.object({ caught: number, total: number }),
  tests: z.array(z.looseObject({ id: text, title: text })),
  advice: findings,
  caughtBy: z.array(z.array(text)),
  scoreParts: z.object({ code: number, spec: number, design: number, merit: number, starter: number }).optional(),
  selfReported: z
    .looseObject({ steps: z.array(z.enum(stepKinds)), longestRedSeconds: number, hints: number })
    .optional(),
});
const grades = z.looseObject({
  shard: z.object({ index: number, count: number, of: text }).optional(),
  isolated: z.boolean(),
  notes: z.array(text).optional(),
  exercises: z.array(
    z.looseObject({
      name: text,
      topic: text,
      digest: text,
      rules: z.array(z.object({ number, text })),
      faults: z.array(z.object({ story: text, rule: number, hint: text })),
    }),
  ),
  participants: z.array(
    z.looseObject({
      id: text,
      name: text,
      status: z.enum(["graded", "missing", "failed"]),
      score: number,
      notes: z.array(text),
      remarks: z.array(text).optional(),
      exercises: z.array(result),
    }),
  ),
});

const format = new StoredFormat<Grades>("grades", 1, (content) => grades.safeParse(content).success);

export function isResult(value: unknown): boolean {
  return result.safeParse(value).success;
}

export function printGrades(content: Grades): string {
  return format.print(content);
}

/** From a folder that `redbar grade` wrote, or from its `grades.json`. */
export function readGrades(place: string): Grades {
  const file = path.extname(place) === ".json" ? place : path.join(place, "grades.json");
  const found = readText(file);
  if (found === undefined)
    throw new CannotRun(`${file} does not exist. Name the folders that \`redbar grade --out\` wrote.`);
  const content = format.parse(found, file);
  if (!content) throw new CannotRun(`${file} is damaged, or is not Redbar's. Run \`redbar grade\` again for it.`);
  return content;
}
