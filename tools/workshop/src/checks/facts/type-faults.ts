import type { Files, TestId } from "@redbar/mutation";
import { unusedExpectError } from "../../analysis/error-codes.js";
import { isSpec, movedTo, pick } from "../../exercises/files.js";
import { testAt } from "../running/failures.js";
import { baseline } from "./correct-code.js";
import { type Fact, fact } from "./fact.js";
import { facades, reference } from "./reference.js";

/**
 * For each fault, the tests that catch it at compile time: a `@ts-expect-error` of theirs finds its error on the
 * reference, and none on the fault.
 */
export const typeFaultCatchers: Fact<TestId[][]> = fact(async (context) => {
  const { faults, source } = reference(context);
  if (!faults.some(({ typesOnly }) => typesOnly)) return [];
  const expects = (file: string): boolean => context.files[file]?.includes("@ts-expect-error") ?? false;
  if (!Object.keys(context.files).some(expects)) return [];
  const [theirs, { run }] = await Promise.all([facades(context), baseline(context)]);
  const compiling = (code: Files): Files => pick(theirs.compiling(code), (file) => !isSpec(file) || expects(file));
  // One program holds every variant, since setting up a program costs far more than checking these few files.
  const variants = faults.map(({ typesOnly, changed }, index) =>
    typesOnly ? movedTo(String(index), compiling({ ...source, ...changed })) : {},
  );
  const files = Object.assign(movedTo("reference", compiling(source)), ...variants) as Files;
  const errors = await context.analyse("typeErrors", [context.project(files)]);
  const unusedIn = (variant: string): { file: string; line: number }[] =>
    errors
      .filter(({ code, file }) => code === unusedExpectError && file.startsWith(`${variant}/`))
      .map(({ file, line }) => ({ file: file.slice(variant.length + 1), line }));

  const anyway = unusedIn("reference");
  return faults.map((_, index) =>
    unusedIn(String(index))
      .filter(({ file, line }) => !anyway.some((each) => each.file === file && each.line === line))
      .flatMap(({ file, line }) => testAt(run.tests, file, line)?.id ?? []),
  );
});
