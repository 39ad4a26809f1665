import type { Exercise, OpenExercise } from "@redbar/testkit/exercise";
import { transformSync } from "oxc-transform";
import * as z from "zod/mini";
import { checkNames } from "../checks/verdict.js";
import { suggestion } from "./suggestion.js";

const words = z.string("Write a text here.").check(z.trim(), z.minLength(1, "Write a text here."));
const list = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> => z.array(item, "Write a list here.");
const record = <Shape extends z.core.$ZodLooseShape>(shape: Shape): z.ZodMiniObject<Shape, z.core.$strict> =>
  z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `There is no field "${issue.keys[0]}". ${suggestion(issue.keys[0] ?? "", Object.keys(shape))}`
        : `Write an object here, with the fields ${Object.keys(shape).join(", ")}.`,
  });

const edits = list(record({ find: words, replace: z.string('Write a text here, or "".'), file: z.optional(words) }));

const flag = z.optional(z.literal(true, "Write true, or leave it out."));
const wrongAnswer = {
  name: words,
  dodges: words,
  refusedBy: z.enum(checkNames, `Name the check that must fail: ${checkNames.join(", ")}.`),
  keeps: z.optional(list(words)),
  edits: z.optional(edits),
};

const schema = record({
  kind: z.enum(["build", "specify", "refactor", "repair"], "Choose build, specify, refactor, repair or design."),
  hints: list(words).check(z.length(3, "Write three hints, from a question down to nearly the answer.")),
  faults: list(
    record({
      story: words,
      rule: z.int("Give the number of the brief's rule that it breaks."),
      hint: words,
      edits: edits.check(z.minLength(1, "A fault needs at least one edit.")),
      typesOnly: flag,
    }),
  ),
  alternatives: list(record({ name: words, differs: words, edits: z.optional(edits) })),
  excused: z.optional(
    list(
      record({
        operator: words,
        code: words,
        becomes: z.optional(z.string("Write a text here.")),
        file: z.optional(words),
        reason: words,
        mayBeCaught: flag,
      }),
    ),
  ),
  design: z.optional(
    z.record(
      z.string(),
      z.union([z.literal(true), z.record(z.string(), z.unknown())], "Write true, or the rule's options."),
      'Write an object here, such as { "no-peer-creation": true }.',
    ),
  ),
  smells: z.optional(list(words)),
  mustUse: z.optional(
    list(
      record({
        user: words,
        used: words,
        remedy: words,
        doesNothing: flag,
      }),
    ),
  ),
  smellAlsoFails: z.optional(list(z.enum(["passes", "fair", "catches"], "Choose passes, fair or catches."))),
  wrong: z.optional(list(record(wrongAnswer))),
});

const byStage = (value: z.ZodMiniType): z.ZodMiniType =>
  z.record(z.string().check(z.regex(/^\d+$/)), value, "Write an object here, with the numbers of stages as its keys.");
const earlier = z.optional(byStage(edits));
const otherDesign = { differs: words, earlier, shares: z.optional(list(words)) };
const { hints, excused, design, smells } = schema.shape;

const openSchema = record({
  kind: z.literal("design"),
  hints,
  stages: byStage(record({ hints: list(words).check(z.maxLength(3, "Write one to three hints.")) })),
  earlier,
  alternatives: list(record({ name: words, ...otherDesign })),
  naive: record({ ...otherDesign, isStarter: flag }),
  wrong: list(
    record({
      ...wrongAnswer,
      from: z.optional(words),
      edgeTests: flag,
      stages: z.optional(list(z.int("Give the number of a stage."))),
    }),
  ),
  excused,
  design,
  smells,
  unitTests: flag,
});

type Description = Exercise | OpenExercise;
type Complain = (where: { field?: string; line?: number }, message: string) => void;

/** Evaluates the text of an `exercise.ts` and checks its form. */
export async function parseDescription(text: string, complain: Complain): Promise<Description | undefined> {
  const { code, errors } = transformSync("exercise.ts", text);
  for (const { message, labels } of errors)
    complain({ line: text.slice(0, labels[0]?.start).split("\n").length }, `${message}.`);
  if (errors.length > 0) return undefined;
  if (/^import\b/m.test(code))
    return void complain({}, "It imports code. A description is plain data, so use `import type` alone.");

  let exported: unknown;
  try {
    const url = `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`;
    exported = ((await import(/* @vite-ignore */ url)) as { default?: unknown }).default;
  } catch (error) {
    return void complain({}, `It can't be evaluated: ${(error as Error).message}.`);
  }
  if (exported === undefined) return void complain({}, "It has no `export default { … } satisfies Exercise`. Add one.");

  const isOpen = (exported as { kind?: unknown } | null)?.kind === "design";
  const { data, error } = (isOpen ? openSchema : schema).safeParse(exported);
  for (const { path, message } of error?.issues ?? [])
    complain({ field: z.core.toDotPath(path) || undefined }, message);
  return data as Description | undefined;
}
