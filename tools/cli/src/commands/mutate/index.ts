import { Option } from "commander";
import type { Command } from "../../command.js";
import { knownReporters, patternList, reporterList } from "./flags.js";
import type { MutateFlags } from "./mutate.js";

export const mutate: Command = {
  name: "mutate",
  audience: "Anyone",
  summary: "Find the bugs that the specs of any Vitest project would miss",
  examples: [
    ["redbar mutate", "Tries every mutant of the project in this folder, and shows those that no test notices."],
    ["redbar mutate --since main", "Tries only the mutants on the lines that you have changed."],
    ["redbar mutate ../shop --operators protocol", "Only removes, repeats, reorders and misdirects calls."],
  ],
  declare: (parser) =>
    parser
      .argument("[dir]", "the project's folder", ".")
      .addOption(
        new Option("--operators <set>", "which mutants to make").choices(["stryker", "protocol", "all"]).default("all"),
      )
      .option("-m, --mutate <patterns>", "the files to mutate, such as src/a.ts:5-9,lib/**", patternList)
      .option("--since <ref>", "only mutants on lines changed since this git ref")
      .option("--incremental", "reuse each verdict that nothing has outdated")
      .option("--no-incremental", "don't, whatever Stryker's config says")
      .option("-c, --concurrency <n>", "runs at once: a number, or a share of the cores such as 50%")
      .option("--reporters <list>", `any of ${knownReporters.join(", ")}`, reporterList)
      .option("--shard <i/n>", "try only this part of the mutants; `redbar merge` joins the reports")
      .option("--github", "add annotations and a job summary in GitHub Actions")
      .option("--isolate", "make a new Vitest run for each mutant: slow, but it shares nothing")
      .option("--json", "print the report in the mutation-testing-report-schema"),
  run: async (dir: string, flags: MutateFlags) => (await import("./mutate.js")).mutateCommand(dir, flags),
};
