import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { annotation, mostAnnotations, plain, tableRow } from "../../terminal/github.js";
import { type Result, summaryView } from "./summary-view.js";
import { storyOf } from "./survivors-view.js";

/** A job summary may hold 1 MiB. */
const mostRows = 200;
const longestStory = 300;

/** An annotation for each of the first missed mutants, and a job summary. `dir` leads from the repository's root to the project. */
export function githubView(result: Result, dir: string): { annotations: string[]; summary: string } {
  const missed = Object.entries(result.report.files).flatMap(([name, { mutants }]) =>
    mutants.flatMap((mutant) => {
      const message = storyOf(mutant)?.slice(0, longestStory);
      const file = path.join(dir, name).replaceAll(path.sep, "/");
      return message ? [{ file, line: mutant.location.start.line, operator: mutant.mutatorName, message }] : [];
    }),
  );
  const rows = missed
    .slice(0, mostRows)
    .map(({ file, line, operator, message }) => [`${file}:${line}`, operator, message].map(plain));
  const table = [["place", "operator", "what the specs miss"], ["---", "---", "---"], ...rows].map(tableRow);
  const summary = [
    "## Redbar: mutation testing",
    ...summaryView(result, Infinity).map((line) => plain(stripVTControlCharacters(line))),
    ...(rows.length > 0 ? [table.join("\n")] : []),
    ...(missed.length > mostRows ? [`The report has ${missed.length - mostRows} more.`] : []),
  ];
  return {
    annotations: missed
      .slice(0, mostAnnotations)
      .map(({ operator, ...where }) => annotation({ ...where, level: "warning", title: `Missed mutant: ${operator}` })),
    summary: `${summary.join("\n\n")}\n`,
  };
}
