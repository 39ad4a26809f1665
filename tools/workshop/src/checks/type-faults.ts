import type { Files, TestId, TestResult } from "@redbar/mutation";
import { unusedExpectError } from "../analysis/error-codes.js";
import { isSpec, movedTo, pick } from "../exercises/files.js";
import { testAt } from "./behaves.js";
import type { Examination } from "./examination.js";
import type { Reference } from "./reference.js";
import type { StandIn } from "./stand-in.js";

/**
 * For each fault, the tests that catch it at compile time: a `@ts-expect-error` of theirs finds its error on the
 * reference, and none on the fault.
 */
export async function catchersOfTypeFaults(
  exam: Examination,
  { answers: { faults }, source }: Reference,
  standIn: StandIn,
  tests: readonly TestResult[],
): Promise<TestId[][]> {
  if (!faults.some(({ typesOnly }) => typesOnly)) return [];
  const expects = (file: string): boolean => exam.files[file]?.includes("@ts-expect-error") ?? false;
  if (!Object.keys(exam.files).some(expects)) return [];
  const compiling = (code: Files): Files => pick(standIn.compiling(code), (file) => !isSpec(file) || expects(file));
  // One program holds every variant, since setting up a program costs far more than checking these few files.
  const variants = faults.map(({ typesOnly, changed }, index) =>
    typesOnly ? movedTo(String(index), compiling({ ...source, ...changed })) : {},
  );
  const files = Object.assign(movedTo("reference", compiling(source)), ...variants) as Files;
  const errors = await exam.analyst.ask("typeErrors", [exam.project(files)], exam.signal);
  const unusedIn = (variant: string): { file: string; line: number }[] =>
    errors
      .filter(({ code, file }) => code === unusedExpectError && file.startsWith(`${variant}/`))
      .map(({ file, line }) => ({ file: file.slice(variant.length + 1), line }));

  const anyway = unusedIn("reference");
  return faults.map((_, index) =>
    unusedIn(String(index))
      .filter(({ file, line }) => !anyway.some((each) => each.file === file && each.line === line))
      .flatMap(({ file, line }) => testAt(tests, file, line)?.id ?? []),
  );
}
