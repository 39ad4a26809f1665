import type { Command } from "../../command.js";

export const reset: Command = {
  name: "reset",
  audience: "Participants",
  summary: "Bring the starter back, and save your work for `restore`",
  examples: [
    ["redbar reset data-dispatch", "Saves your files, new ones too, and then puts the starter in their place."],
  ],
  declare: (parser) => parser.argument("[name]", "an exercise, or a topic for all of its exercises"),
  run: async (name: string | undefined) => (await import("./reset.js")).reset(name),
};
