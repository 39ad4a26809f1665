import type { Files } from "@redbar/mutation";
import { focusedTests } from "../checks/passes.js";
import type { Judgement } from "../checks/verdict.js";
import { specOf } from "../exercises/files.js";
import { withTextBlanked } from "./code-text.js";
import type { Result } from "./grades.js";

interface Place {
  file: string;
  line: number;
}

const only =
  /(?<=\b(?:it|test|describe|suite)(?:\.\w{1,12})?\s{0,80})\.only\b|(?<=[{,]\s{0,80})only:\s{0,9}true,?(?=[^{}]{0,80}\},\s{0,80}(?:async\s*)?(?:\(|function))/g;
const skip = /(?<=\b(?:it|test|describe|suite)(?:\.\w{1,12})?\s{0,80})\.skip\b/g;

/** With `.only` left in, one test would run, and a whole spec would earn what that one catches. */
export function withoutOnly(files: Files): Files {
  const specs = Object.entries(specOf(files)).map(([file, text]) => {
    const found = [...withTextBlanked(text).matchAll(only)];
    return [
      file,
      found.reduceRight((rest, { index, 0: token }) => rest.slice(0, index) + rest.slice(index + token.length), text),
    ];
  });
  return { ...files, ...(Object.fromEntries(specs) as Files) };
}

/** The judgement of `withoutOnly(files)`, with `passes` failed for each `.only`, as `check` fails it. */
export function withOnlyReported({ verdict, ...rest }: Judgement, files: Files): Judgement {
  const places = placesOf(only, files);
  if (places.length === 0) return { verdict, ...rest };
  const checks = verdict.checks.map((check) =>
    check.name === "passes" && check.status === "passed" ? focusedTests(places) : check,
  );
  return { verdict: { ...verdict, done: false, checks }, ...rest };
}

/** What costs marks out of all proportion to the few characters that would mend it. */
export function slipsIn(files: Files, { state, checks }: Result): string[] {
  if (state !== "attempted") return [];
  const at = ({ file, line }: Partial<Place>): string => `${file}${line ? `:${line}` : ""}`;
  const [focused, skipped] = [placesOf(only, files)[0], placesOf(skip, files)[0]];
  const errors = checks.find(({ name }) => name === "compiles")?.findings ?? [];
  const [error] = errors;
  return [
    ...(focused
      ? [`\`.only\` is left in ${at(focused)}. All the tests were run, but the work does not count as done.`]
      : []),
    ...(skipped ? [`\`.skip\` is left in ${at(skipped)}. Skipped tests earn nothing.`] : []),
    ...(error
      ? [`It does not compile, so the mark may say little about the work. ${at(error)}: ${error.message.slice(0, 200)}`]
      : []),
  ];
}

function placesOf(token: RegExp, files: Files): Place[] {
  return Object.entries(specOf(files)).flatMap(([file, text]) =>
    [...withTextBlanked(text).matchAll(token)]
      .slice(0, 20)
      .map(({ index }) => ({ file, line: text.slice(0, index).split("\n").length })),
  );
}
