import type { Command } from "../../command.js";

export const branches: Command = {
  name: "branches",
  audience: "Instructors",
  summary: "Generate starter and solution branches",
  examples: [
    ["redbar branches", "In this repository. The work tree is left alone, and nothing is pushed."],
    ["redbar branches --repo ../handouts", "In another repository."],
  ],
  declare: (parser) =>
    void parser
      .argument("[names...]", "exercises or topics (default: all)")
      .option("--repo <dir>", "the repository that gets the branches")
      .option("--package", 'also the branch "package", from which npm and pnpm install the command'),
  run: async (names: string[], options: { repo?: string; package?: boolean }) =>
    (await import("./branches.js")).branches(names, options),
};
