import { type ComparedTest, type Judgement, newCatches, type TestReport } from "@redbar/workshop";
import { counted } from "../../../counted.js";
import { type LoopState, type Prompt, writesCode } from "./loop-state.js";

/** What is worth saying of the tests that this step added, sharpened or fixed. */
export function newsOfStep(state: LoopState, { step, tests }: TestReport): Prompt[] {
  if (!step) return [];
  const green = tests.filter((test) => test.state === "green");
  const added = green.filter(({ change }) => change === "new");
  if (added.length > 0) return newsOfAdded(state, added);

  const sharpened = green.filter(({ change, wasFailing }) => change === "edited" && !wasFailing);
  const before = state.run.before.judgement;
  const caught = before && caughtBy(sharpened, state, before);
  if (caught) return [{ label: "New", message: `Your change newly catches ${caught}.` }];

  const skippedRed = green.find((test) => wasOnlyAmber(test, state));
  if (!skippedRed) return [];
  return [
    { label: "Note", message: `${quoted(skippedRed)} went from amber to green, so you never saw its assertion fail.` },
  ];
}

function newsOfAdded(state: LoopState, added: readonly ComparedTest[]): Prompt[] {
  // A save that did not compile may have had these tests already, with all that they catch.
  const { judgement } = state.run.before;
  const hadThem = judgement?.verdict.tests.some(({ title }) =>
    added.some(({ titles }) => title === titles.join(" › ")),
  );
  const caught = caughtBy(added, state, hadThem ? undefined : judgement);
  const [only] = added.length === 1 ? added : [];
  const [subject, they, catches] = only
    ? [`${quoted(only)} was`, "It", "catches"]
    : [`${added.length} new tests were`, "They", "catch"];
  const news =
    caught === undefined ? "" : caught ? ` ${they} newly ${catches} ${caught}.` : ` ${they} ${catches} nothing new.`;
  if (!writesCode(state.exercise)) return news ? [{ label: "New", message: `${subject} added.${news}` }] : [];
  const remedy = "To see that a test can fail, break the code for a moment.";
  return [{ label: "Note", message: `${subject} never red.${news}`, remedy }];
}

/** In words. Empty when they catch nothing new, and absent when that can't be told, or not yet. */
function caughtBy(
  tests: readonly ComparedTest[],
  { exercise, run }: LoopState,
  before?: Judgement,
): string | undefined {
  const ids = tests.map(({ id }) => id);
  const caught = run.judgement && newCatches(exercise, ids, run.judgement, before);
  if (!caught) return undefined;
  const [first, ...others] = caught.faults;
  const parts = [
    first && `the fault where ${first.story} (rule ${first.rule})`,
    others.length > 0 && counted(others.length, "more fault"),
    caught.mutants > 0 && counted(caught.mutants, "mutant"),
  ];
  return new Intl.ListFormat("en-GB").format(parts.filter((part) => typeof part === "string"));
}

function wasOnlyAmber({ titles }: ComparedTest, { run, history }: LoopState): boolean {
  const title = titles.at(-1) ?? "";
  const wasAmber = run.before.report?.tests.some((test) => test.state === "amber" && test.titles.at(-1) === title);
  return wasAmber === true && !history.steps.some(({ kind, tests }) => kind === "red" && tests.includes(title));
}

const quoted = ({ titles }: ComparedTest): string => `"${titles.at(-1)}"`;
