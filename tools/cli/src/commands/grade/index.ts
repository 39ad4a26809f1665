import type { Command } from "../../command.js";
import { wholeNumber, withSafetyOptions, withSpreadsheetOptions } from "../../instructor/options.js";
import type { GradeFlags } from "./grade.js";

export const grade: Command = {
  name: "grade",
  audience: "Instructors",
  summary: "Grade a class, and show what to teach again",
  examples: [
    [
      "redbar grade submissions --out grades",
      "Grades each folder in submissions/. Run it again to redo only what changed.",
    ],
    [
      "redbar grade submissions protocols --roster roster.csv --out grades",
      "Grades one topic, and lists who is missing.",
    ],
    ["redbar grade submissions --shard 2/4 --out shard-2", "Grades a quarter of the class, for `redbar merge`."],
  ],
  declare: (parser) => {
    parser
      .argument("<submissions>", "a folder that holds a folder for each participant")
      .argument("[names...]", "exercises or topics (default: all that anyone handed in)")
      .requiredOption("--out <dir>", "where to write index.html, grades.csv, grades.json and feedback/")
      .option("--roster <file>", "a classroom's CSV, or a list of usernames")
      .option("--shard <i/n>", "grade only this part of the class")
      .option("--jobs <count>", "submissions at once (default: one for each core)", wholeNumber);
    withSpreadsheetOptions(withSafetyOptions(parser));
  },
  run: async (submissions: string, names: string[], flags: GradeFlags) =>
    (await import("./grade.js")).grade(submissions, names, flags),
};
