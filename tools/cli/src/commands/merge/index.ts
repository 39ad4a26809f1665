import type { Command } from "../../command.js";
import { withRosterOptions, withSpreadsheetOptions } from "../../instructor/options.js";
import type { MergeFlags } from "./merge.js";

export const merge: Command = {
  name: "merge",
  audience: "Instructors",
  summary: "Join the shards of a class, or of a mutation run",
  examples: [
    ["redbar merge shard-1 shard-2 --out grades", "Writes what one run of `redbar grade` would have."],
    ["redbar merge reports/mutation --out merged", "Joins the reports of `redbar mutate --shard`."],
  ],
  declare: (parser) =>
    withSpreadsheetOptions(
      withRosterOptions(parser, "Moodle's worksheet or Canvas's gradebook, to fill in as gradebook.csv")
        .argument("<dirs...>", "folders that `redbar grade` wrote, or reports of `redbar mutate --shard`")
        .requiredOption(
          "--out <dir>",
          "where to write index.html, grades.csv, grades.json and feedback/, or mutation.html and mutation.json",
        )
        .option("--github", "for mutation reports: add annotations and a job summary in GitHub Actions"),
    ),
  run: async (dirs: string[], flags: MergeFlags) => (await import("./merge.js")).merge(dirs, flags),
};
