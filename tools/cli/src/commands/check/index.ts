import type { Command } from "../../command.js";
import type { CheckFlags } from "./check.js";

export const check: Command = {
  name: "check",
  audience: "Participants",
  summary: "Run the six checks once",
  examples: [
    ["redbar check", "Checks the exercise whose folder you are in, or else the one that you are working on."],
    ["redbar check data-dispatch --from ../mine --json", "Grades the src/ and spec/ of any folder, for a script."],
  ],
  declare: (parser) =>
    parser
      .argument("[name]", "an exercise or a topic")
      .option("--from <dir>", "grade this folder's src/ and spec/, and write nothing there")
      .option("--solution", "grade the reference solution")
      .option("--stage <number>", "in an open exercise, check no further than this stage")
      .option("--all", "check every exercise")
      .option("--verbose", "show every finding in full")
      .option("--quick", "leave out the advice that comes from mutating your own code")
      .option("--json", "print the verdict as JSON")
      .option("--github", "also write a job summary and annotations for GitHub Actions"),
  run: async (name: string | undefined, flags: CheckFlags) => (await import("./check.js")).check(name, flags),
};
