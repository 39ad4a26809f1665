import type { Files } from "@redbar/mutation";
import type { OwnTest, OwnTests } from "../checks/facts/own-tests.js";
import { isGiven, isSource, pick } from "../exercises/files.js";
import { digestOfAll } from "../folders/digest.js";
import { type KnownTest, type MatchedTest, matchTests } from "./known-tests.js";
import type { Step, StepKind } from "./step.js";

/** What the next save is compared with. */
export interface LastSave {
  /** Digests of all the files, and of `src/` alone. */
  files: string;
  source: string;
  tests: KnownTest[];
  todos: string[];
  /** Whether a test failed, the last time that everything compiled. */
  isFailing: boolean;
}

export interface ComparedTest extends Omit<OwnTest, "state"> {
  /** `broken`: it passed, and fails now although its own text is unchanged. */
  state: OwnTest["state"] | "broken";
  change?: "new" | "edited";
  /** It failed at the save before. */
  wasFailing: boolean;
}

/** Their tests after a save, and the step that the save made, if it made one. */
export interface TestReport extends Omit<OwnTests, "tests"> {
  tests: ComparedTest[];
  step?: Omit<Step, "at">;
}

export const noSave: LastSave = { files: "", source: "", tests: [], todos: [], isFailing: false };

const mostGoneTests = 200;

export const isFailing = ({ state }: Pick<ComparedTest, "state">): boolean =>
  state === "amber" || state === "red" || state === "broken";

/** Whether everything compiles, some test passes, and none fails. */
export function isGreen({ tests, problems }: TestReport): boolean {
  return problems.length === 0 && !tests.some(isFailing) && tests.some(({ state }) => state === "green");
}

export function compare(before: LastSave, now: OwnTests, files: Files): { report: TestReport; save: LastSave } {
  const todos = now.tests.filter(({ state }) => state === "todo").map(titleOf);
  const matched = matchTests(
    now.tests.filter(({ state }) => state !== "todo"),
    files,
    before.tests,
  );
  const compared = new Map(matched.map((each) => [each.test, comparedTest(each)]));
  const tests = now.tests.map((test) => compared.get(test) ?? { ...test, wasFailing: false });
  const isSound = now.problems.length === 0;
  const save: LastSave = {
    files: digestOfAll(pick(files, (file) => !isGiven(file))),
    source: digestOfAll(pick(files, (file) => isSource(file) && !isGiven(file))),
    tests: remembered(matched, before.tests, now),
    todos: isSound ? todos : before.todos,
    isFailing: isSound ? tests.some(isFailing) : before.isFailing,
  };
  const report = { ...now, tests };
  return { report: save.files === before.files ? report : { ...report, step: stepOf(report, before, save) }, save };
}

const titleOf = ({ titles }: Pick<OwnTest, "titles">): string => titles.at(-1) ?? "";

function comparedTest({ test, text, known }: MatchedTest): ComparedTest {
  const change = known === undefined ? "new" : known.text === text ? undefined : "edited";
  const hadPassed = known !== undefined && known.state !== "failing" && !known.isGone;
  const state = isFailing(test) && hadPassed && !change ? "broken" : test.state;
  return { ...test, state, change, wasFailing: known !== undefined && known.state !== "passing" };
}

/** A test that did not run stays as it was known. So does any result beside a compile error, but for a new failure. */
function remembered(matched: readonly MatchedTest[], known: readonly KnownTest[], now: OwnTests): KnownTest[] {
  const isSound = now.problems.length === 0;
  const present = matched.flatMap((each): KnownTest[] => {
    const { file, titles, state } = comparedTest(each);
    if (state === "skipped" || (!isSound && (each.known || state === "green"))) return each.known ? [each.known] : [];
    const kept = state === "green" ? "passing" : state === "broken" ? "broken" : "failing";
    return [{ file, titles, text: each.text, state: kept }];
  });
  const found = new Set(matched.map((each) => each.known));
  const missing = known.filter((each) => !found.has(each));
  if (!isSound || now.isCutShort) return [...present, ...missing];
  return [...present, ...missing.slice(0, mostGoneTests).map((each) => ({ ...each, isGone: true }))];
}

function stepOf({ tests, problems }: TestReport, before: LastSave, save: LastSave): TestReport["step"] {
  const step = (kind: StepKind, about: ComparedTest[] = []): Omit<Step, "at"> => ({ kind, tests: about.map(titleOf) });
  const inState = (wanted: ComparedTest["state"]): ComparedTest[] => tests.filter(({ state }) => state === wanted);
  if (problems.length > 0) return step("amber");
  if (onlyListChanged(before, save))
    return { kind: "listed", tests: save.todos.filter((title) => !before.todos.includes(title)) };
  for (const kind of ["broken", "amber", "red"] as const)
    if (inState(kind).length > 0) return step(kind, inState(kind));

  const green = inState("green");
  const neverRed = green.filter(({ change }) => change === "new");
  const fixed = green.filter(({ wasFailing }) => wasFailing);
  if (green.length === 0) return step("amber");
  if (neverRed.length > 0) return step("never-red", neverRed);
  return fixed.length > 0 || before.isFailing ? step("green", fixed) : step("refactor");
}

function onlyListChanged(before: LastSave, after: LastSave): boolean {
  const allButList = ({ source, tests }: LastSave): string => JSON.stringify([source, tests]);
  return before.todos.join("\n") !== after.todos.join("\n") && allButList(before) === allButList(after);
}
