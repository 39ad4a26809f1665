import { checkNames, type Verdict } from "@redbar/workshop";
import { addToJobSummary, annotation, mostAnnotations, plain, tableRow as row } from "../../terminal/github.js";

export interface Checked {
  verdict: Verdict;
  /** The exercise's folder, from the repository's root. */
  dir: string;
}

const words = { passed: "✓", failed: "✗ failed", blocked: "– blocked" };

export function reportToGitHub(results: readonly Checked[], log: NodeJS.WritableStream): void {
  log.write(
    annotations(results)
      .map((line) => `${line}\n`)
      .join(""),
  );
  addToJobSummary(jobSummary(results));
}

export function annotations(results: readonly Checked[]): string[] {
  return results
    .flatMap(({ verdict, dir }) =>
      verdict.checks.flatMap(({ name, findings }) =>
        findings.map(({ file = "README.md", line = 1, message, remedy }, index) => {
          const where = { file: dir ? `${dir}/${file}` : file, line, title: `${verdict.exercise}: ${name}` };
          const said = [message, remedy].filter(Boolean).join("\n");
          return { index, text: annotation({ ...where, level: "error", message: said }) };
        }),
      ),
    )
    .toSorted((one, other) => one.index - other.index)
    .slice(0, mostAnnotations)
    .map(({ text }) => text);
}

export function jobSummary(results: readonly Checked[]): string {
  const verdicts = results.map(({ verdict }) => verdict);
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
