import type { Checker, CheckOptions, Submission } from "../checks/checker.js";
import type { OwnTests } from "../checks/facts/own-tests.js";
import type { Finding, Judgement } from "../checks/verdict.js";
import type { Exercise } from "../exercises/exercise.js";
import { sameFiles } from "../exercises/files.js";
import { codeOf } from "../folders/snapshot.js";
import { compare, isGreen, noSave, type TestReport } from "./compare.js";
import type { StepLog } from "./step-log.js";
import { withTypeErrors } from "./type-errors.js";

export interface SaveOptions extends CheckOptions {
  /** Gets their tests as soon as they have run, and again with the type errors, once the step is recorded. */
  onReport?(report: TestReport): void;
  /** The step could not be recorded, which changes nothing about the verdict. */
  onLogError?(error: unknown): void;
}

/** Runs the six checks on a participant's own files, and records the step that they make. */
export async function checkSave(
  checker: Pick<Checker, "check" | "ownTests">,
  { exercise, submission, log }: { exercise: Exercise; submission: Submission; log: StepLog },
  { onReport, onLogError, onCheck, ...options }: SaveOptions = {},
): Promise<Judgement> {
  const { files } = submission;
  const starter = codeOf(exercise.starter);
  const [own, typeErrors] = [later<OwnTests | undefined>(), later<Finding[]>()];
  // A result that was on screen is a step, even when the next save comes before the compiler's answer.
  const stopWaiting = (): void => (own.resolve(undefined), typeErrors.resolve([]));
  options.signal?.addEventListener("abort", stopWaiting);

  const orWarn = <Result>(useLog: () => Result): Result | undefined => {
    try {
      return useLog();
    } catch (error) {
      return void onLogError?.(error);
    }
  };

  const recordStep = async (tests: OwnTests | undefined): Promise<void> => {
    if (!tests) return;
    const isStarter = sameFiles(files, starter);
    let before = orWarn(() => log.lastSave);
    let lastGreen: Submission["files"] | undefined;
    if (!before) {
      const first = isStarter
        ? tests
        : await checker.ownTests(exercise, { ...submission, files: starter }, options.signal);
      const { report, save } = compare(noSave, first, starter);
      [before, lastGreen] = [save, isGreen(report) ? starter : undefined];
    }
    // After a reset, the starter's failing test is a new beginning: not a step, and not a test that broke.
    if (isStarter) before = { ...before, tests: before.tests.map((test) => ({ ...test, isGone: true })) };
    const stepIn = ({ step, ...rest }: TestReport): TestReport =>
      isStarter && !isGreen(rest) ? rest : { ...rest, step };

    onReport?.(stepIn(compare(before, tests, files).report));
    const { report, save } = compare(before, withTypeErrors(tests, await typeErrors.promise), files);
    orWarn(() => log.record(save, stepIn(report).step, isGreen(report) && !report.hasOnly ? files : lastGreen));
    onReport?.(stepIn(report));
  };

  const checking = checker.check(exercise, submission, {
    ...options,
    onOwnTests: own.resolve,
    onCheck(check) {
      if (check.name === "compiles") typeErrors.resolve(check.findings);
      onCheck?.(check);
    },
  });
  const [judgement] = await Promise.all([checking.finally(stopWaiting), own.promise.then(recordStep)]);
  return judgement;
}

/** `Promise.withResolvers`, which Node 20 lacks. */
function later<Value>(): { promise: Promise<Value>; resolve(value: Value): void } {
  let resolve: (value: Value) => void = () => {};
  const promise = new Promise<Value>((settle) => (resolve = settle));
  return { promise, resolve };
}
