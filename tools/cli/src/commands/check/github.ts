import { appendFileSync } from "node:fs";
import { checkNames, type Verdict } from "@redbar/workshop";
import { inert } from "../../terminal/text.js";

export interface Checked {
  verdict: Verdict;
  /** The exercise's folder, from the repository's root. */
  dir: string;
}

const words = { passed: "✓", failed: "✗ failed", blocked: "– blocked" };
/** GitHub shows ten errors for a step and drops the rest. */
const mostAnnotations = 10;

export function reportToGitHub(results: readonly Checked[], log: NodeJS.WritableStream): void {
  log.write(
    annotations(results)
      .map((line) => `${line}\n`)
      .join(""),
  );
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file) appendFileSync(file, jobSummary(results));
}

export function annotations(results: readonly Checked[]): string[] {
  const data = (text: string): string => inert(text).replaceAll("%", "%25").replaceAll("\n", "%0A");
  const property = (text: string): string => data(text).replaceAll(":", "%3A").replaceAll(",", "%2C");
  return results
    .flatMap(({ verdict, dir }) =>
      verdict.checks.flatMap(({ name, findings }) =>
        findings.map(({ file = "README.md", line = 1, message, remedy }, index) => {
          const where = `file=${property(dir ? `${dir}/${file}` : file)},line=${line}`;
          const said = data([message, remedy].filter(Boolean).join("\n"));
          return { index, text: `::error ${where},title=${property(`${verdict.exercise}: ${name}`)}::${said}` };
        }),
      ),
    )
    .toSorted((one, other) => one.index - other.index)
    .slice(0, mostAnnotations)
    .map(({ text }) => text);
}

export function jobSummary(results: readonly Checked[]): string {
  const verdicts = results.map(({ verdict }) => verdict);
  const row = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  // As character references, so that neither Markdown nor HTML in a test's title takes effect.
  const plain = (text: string): string =>
    inert(text).replace(/[^\p{L}\p{N} ,]/gu, (character) => `&#${character === "\n" ? 32 : character.codePointAt(0)};`);
  const nextSteps = verdicts.flatMap(({ exercise, checks }) => {
    const [first] = checks.flatMap(({ findings }) => findings);
    return first ? [`- **${exercise}**: ${plain(`${first.message} ${first.remedy ?? ""}`.trim())}`] : [];
  });
  return [
    `## Redbar: ${verdicts.filter(({ done }) => done).length} of ${verdicts.length} done`,
    "",
    row(["exercise", ...checkNames]),
    row(["---", ...checkNames.map(() => "---")]),
    ...verdicts.map(({ exercise, checks }) => row([exercise, ...checks.map(({ status }) => words[status])])),
    ...(nextSteps.length > 0 ? ["", "### To fix first", "", ...nextSteps] : []),
    "",
  ].join("\n");
}
