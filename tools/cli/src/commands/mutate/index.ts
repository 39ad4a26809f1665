import { Option } from "commander";
import type { Command } from "../../command.js";
import type { MutateFlags } from "./mutate.js";

export const mutate: Command = {
  name: "mutate",
  audience: "Anyone",
  summary: "Find the bugs that the specs of any Vitest project would miss",
  examples: [
    ["redbar mutate", "Tries every mutant of the project in this folder, and shows those that no test notices."],
    ["redbar mutate ../shop --operators protocol", "Only removes, repeats, reorders and misdirects calls."],
  ],
  declare: (parser) =>
    parser
      .argument("[dir]", "the project's folder", ".")
      .addOption(
        new Option("--operators <set>", "which mutants to make").choices(["stryker", "protocol", "all"]).default("all"),
      )
      .option("--isolate", "make a new Vitest run for each mutant: slow, but it shares nothing")
      .option("--json", "print the report in the mutation-testing-report-schema"),
  run: async (dir: string, flags: MutateFlags) => (await import("./mutate.js")).mutateCommand(dir, flags),
};
