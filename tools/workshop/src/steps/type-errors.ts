import type { OwnTests } from "../checks/facts/own-tests.js";
import type { Finding } from "../checks/verdict.js";

/**
 * Adds what the compiler found, which says more than a file that did not load. A `@ts-expect-error` that finds no error
 * is the assertion of a test about types, so that test is red.
 */
export function withTypeErrors(own: OwnTests, findings: readonly Finding[]): OwnTests {
  const [tests, problems] = [[...own.tests], [] as Finding[]];
  for (const finding of findings) {
    const { message, file, line = 0 } = finding;
    const at = tests.findLastIndex((test) => test.file === file && (test.line ?? 0) <= line);
    const test = tests[at];
    if (!test || !message.startsWith("Unused '@ts-expect-error'")) problems.push(finding);
    else if (test.state === "green") {
      const failure = { detail: "This line compiles, and must not.", places: [{ file: test.file, line }] };
      tests[at] = { ...test, state: "red", failure };
    }
  }
  return { ...own, tests, problems: problems.length > 0 ? problems : own.problems };
}
