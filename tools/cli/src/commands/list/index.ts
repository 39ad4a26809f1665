import type { Command } from "../../command.js";

export const list: Command = {
  name: "list",
  audience: "Participants",
  summary: "Show the exercises, and which are done",
  examples: [
    ["redbar list --json", "Prints each exercise's name, topic, kind, path, number of stages and whether it is done."],
  ],
  declare: (parser) => parser.option("--json", "print the list as JSON"),
  run: async (flags: { json?: boolean }) => (await import("./list.js")).list(flags),
};
