import type { Command } from "../../command.js";
import { type SafetyFlags, withSafetyOptions } from "../../instructor/options.js";

export const autograde: Command = {
  name: "autograde",
  audience: "Instructors",
  summary: "Grade one repository for Classroom 50",
  examples: [
    [
      "redbar autograde ../ann protocols",
      "Writes result.json there. Classroom 50's runner sets the variables that it needs.",
    ],
  ],
  declare: (parser) =>
    withSafetyOptions(
      parser
        .argument("<dir>", "the participant's repository")
        .argument("[names...]", "exercises or topics (default: those of the folder that you run it in)"),
    ),
  run: async (dir: string, names: string[], flags: SafetyFlags) =>
    (await import("./autograde.js")).autograde(dir, names, flags),
};
