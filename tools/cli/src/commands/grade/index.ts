import type { Command } from "../../command.js";
import { wholeNumber, withRosterOptions, withSafetyOptions, withSpreadsheetOptions } from "../../instructor/options.js";
import type { GradeFlags } from "./grade.js";

export const grade: Command = {
  name: "grade",
  audience: "Instructors",
  summary: "Grade a class, and show what to teach again",
  examples: [
    [
      "redbar grade download.zip --roster worksheet.csv --out grades",
      "Grades a download from Moodle or Canvas, and fills its gradebook. Run it again to redo only what changed.",
    ],
    [
      "redbar grade submissions protocols --roster roster.csv --out grades",
      "Grades one topic, and lists who is missing.",
    ],
    ["redbar grade submissions --shard 2/4 --out shard-2", "Grades a quarter of the class, for `redbar merge`."],
  ],
  declare: (parser) => {
    parser
      .argument("<submissions>", "a folder or a zip, with a folder or a zip for each participant")
      .argument("[names...]", "exercises or topics (default: those that most people handed in)")
      .requiredOption("--out <dir>", "where to write index.html, grades.csv, grades.json and feedback/");
    withRosterOptions(parser, "Moodle's worksheet, Canvas's gradebook, or any list of people, as CSV or .xlsx")
      .option("--groups <file>", "who works with whom: a CSV with a group column, or Classroom 50's teams.json")
      .option("--shard <i/n>", "grade only this part of the class")
      .option("--jobs <count>", "submissions at once (default: one for each core)", wholeNumber);
    withSpreadsheetOptions(withSafetyOptions(parser));
  },
  run: async (submissions: string, names: string[], flags: GradeFlags) =>
    (await import("./grade.js")).grade(submissions, names, flags),
};
