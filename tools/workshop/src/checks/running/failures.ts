import type { Failure, Place, RunResult, Stall, TestId, TestResult } from "@redbar/mutation";
import type { Finding } from "../verdict.js";

/** Whatever went wrong in a run, in words that fit any check. */
export interface RunFailure {
  /** The spec file. */
  file: string;
  /** The tests that it concerns: none when the file did not load. */
  tests: TestId[];
  /** Of the one test that it concerns, if so. */
  titles?: string[];
  /** The line of that test. */
  line?: number;
  /** Completes "The test …". Absent for an ordinary failure. */
  symptom?: string;
  remedy?: string;
  detail?: string;
  places: Place[];
  cause?: Failure["cause"] | "stall";
}

const symptoms: Partial<Record<NonNullable<Failure["cause"]> | Stall["cause"], [string, string]>> = {
  exit: ["calls `process.exit`", "Throw an error or return instead: it would end the test run too."],
  output: ["prints without end, and was stopped", "Look for a `console.log` in a loop that never ends."],
  timeout: [
    "was still waiting when its time ran out",
    "Look for a promise that never settles, or a callback that is never called.",
  ],
  unhandled: ["leaves an error that nothing handles", "Look for a promise that is not awaited."],
  cpu: ["never ends, and was stopped", "Look for a loop whose condition never changes."],
  wait: ["never ends, and was stopped", "Look for a promise that never settles, or an endless loop."],
  memory: ["eats memory without end, and was stopped", "Look for a loop that keeps adding to something."],
  crash: ["ends the process that runs it", "Look for `process.kill` or `process.abort`, or something huge in memory."],
};

export function failuresOf({ tests, suiteFailures, stall }: RunResult, root: string): RunFailure[] {
  const describe = (
    { cause, places, name, message, diff }: Failure,
    output?: string,
  ): Omit<RunFailure, "file" | "tests"> => {
    const [symptom, remedy] = (cause && symptoms[cause]) ?? [];
    const said = [name === "AssertionError" || name === "Error" ? message : `${name}: ${message}`, diff];
    const parts = [...(symptom && cause !== "unhandled" ? [] : said), output && `It printed:\n${cut(output)}`];
    const detail = parts
      .filter(Boolean)
      .join("\n\n")
      .replaceAll(`${root.replaceAll("\\", "/")}/`, "");
    return { cause, places, symptom, remedy, detail: detail.trimEnd() || undefined };
  };
  const stalled = ({ cause, file, test, places }: Stall): RunFailure => {
    const [symptom, remedy] = symptoms[cause] ?? [];
    return { cause: "stall", file, tests: test ? [test.id] : [], titles: test?.titles, places, symptom, remedy };
  };
  return [
    ...(stall ? [stalled(stall)] : []),
    ...suiteFailures.map(({ file, tests, failure }) => ({ file, tests, ...describe(failure) })),
    ...tests.flatMap(({ id, file, titles, line, failure, output }) =>
      failure ? [{ file, tests: [id], titles, line, ...describe(failure, output) }] : [],
    ),
  ];
}

/** The innermost line among the wanted files. */
export function placeOf({ places }: RunFailure, wanted: (file: string) => boolean): Place | undefined {
  return places.find(({ file }) => wanted(file));
}

export function titleOf(titles: readonly string[]): string {
  return titles.join(" › ");
}

export function aboutTest({ titles, file, line }: TestResult): Pick<Finding, "test" | "file" | "line"> {
  return { test: titleOf(titles), file, line };
}

/** A failure of their spec on their own code. */
export function failureFinding(failure: RunFailure): Finding {
  const { titles, symptom = "fails", remedy, detail, file, line, places } = failure;
  const place = places[0] ?? { file, line };
  return { message: `${subjectOf(failure)} ${symptom}.`, ...place, remedy, detail, test: titles && titleOf(titles) };
}

export function isHang({ cause }: RunFailure): boolean {
  return cause === "stall" || cause === "timeout" || cause === "output";
}

/** The last test that starts at or above a line. */
export function testAt(tests: readonly TestResult[], file: string, line: number): TestResult | undefined {
  return tests.findLast((test) => test.file === file && (test.line ?? 0) <= line);
}

/** How to call what failed, at the start of a sentence. */
export function subjectOf({ titles, file, tests = [] }: Partial<RunFailure>): string {
  if (titles) return `The test "${titles.at(-1)}"`;
  return tests.length > 0 ? `Code outside the tests of ${file}` : `Loading ${file}`;
}

function cut(output: string): string {
  const lines = output.trimEnd().split("\n");
  return [...lines.slice(0, 5).map((line) => line.slice(0, 200)), ...(lines.length > 5 ? ["…"] : [])].join("\n");
}
