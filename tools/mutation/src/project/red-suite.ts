import type { Failure, RunResult, Stall } from "../runner/run.js";

const shown = 5;
const stalls: Record<Stall["cause"], string> = {
  cpu: "It was still computing after a minute.",
  wait: "It never ended.",
  memory: "It ran out of memory.",
  crash: "Its process ended.",
};

export function isGreen({ stall, suiteFailures, tests }: RunResult): boolean {
  return !stall && suiteFailures.length === 0 && tests.every(({ state }) => state !== "failed");
}

/** Each failure by place and title, with its message. */
export function describeFailures({ tests, suiteFailures, stall }: RunResult): string {
  const entry = (file: string, line: number | undefined, titles: string[], message = ""): string =>
    [[line ? `${file}:${line}` : file, ...titles].join(" > "), ...message.split("\n").slice(0, 4)].join("\n    ");
  const lineIn = (file: string, failure?: Failure): number | undefined =>
    failure?.places.find((place) => place.file === file)?.line;
  const entries = [
    ...tests
      .filter(({ state }) => state === "failed")
      .map(({ file, line, titles, failure }) => entry(file, lineIn(file, failure) ?? line, titles, failure?.message)),
    ...suiteFailures.map(({ file, failure }) => entry(file, lineIn(file, failure), [], failure.message)),
    ...(stall ? [entry(stall.file, undefined, stall.test?.titles ?? [], stalls[stall.cause])] : []),
  ];
  const more = entries.length > shown ? [`and ${entries.length - shown} more`] : [];
  return [...entries.slice(0, shown), ...more].map((each) => `  ${each}`).join("\n");
}
