import type { Command } from "../../command.js";
import { withSafetyOptions } from "../../instructor/options.js";
import type { ReportFlags } from "./report.js";

export const report: Command = {
  name: "report",
  audience: "Instructors",
  summary: "Write a mutation report of the solutions, or of one participant's work",
  examples: [
    ["redbar report protocols --out report", "Shows which reference test catches which fault and mutant."],
    ["redbar report --from submissions/ann --out report", "Shows the same for Ann's specs."],
  ],
  declare: (parser) =>
    withSafetyOptions(
      parser
        .argument("[names...]", "exercises or topics (default: all)")
        .requiredOption("--out <dir>", "where to write index.html and mutants.html")
        .option("--from <dir>", "a participant's folder or zip, or one exercise's"),
    ),
  run: async (names: string[], flags: ReportFlags) => (await import("./report.js")).report(names, flags),
};
