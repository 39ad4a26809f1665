import type { Command } from "../../command.js";

export const update: Command = {
  name: "update",
  audience: "Participants",
  summary: "Bring in a newer workshop, keeping your edits",
  examples: [
    ["redbar update", "From the workshop or the starter branch that this folder came from."],
    ["redbar update --from ../redbar", "From a checkout of the workshop."],
    ['redbar update --from "https://example.com/redbar.git#starter/protocols"', "From a starter branch."],
  ],
  declare: (parser) =>
    void parser
      .argument("[dir]", "the participant folder, if you do not stand in it")
      .option("--from <source>", "a checkout of the workshop, a fresh participant folder, or URL#BRANCH"),
  run: async (dir: string | undefined, options: { from?: string }) =>
    (await import("./update.js")).update(dir, options),
};
