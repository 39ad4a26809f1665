import type { Command } from "../../command.js";
import type { RestoreFlags } from "./restore.js";

export const restore: Command = {
  name: "restore",
  audience: "Participants",
  summary: "Bring back the work that a reset saved",
  examples: [
    ["redbar restore", "Brings back the newest saved work, and first saves what is there."],
    ["redbar restore data-dispatch --number 1", "Brings back an older copy. --list shows their numbers."],
  ],
  declare: (parser) =>
    parser
      .argument("[name]", "an exercise, or a topic for all of its exercises")
      .option("--list", "show the saved copies, and change nothing")
      .option("--number <n>", "the copy to bring back"),
  run: async (name: string | undefined, flags: RestoreFlags) => (await import("./restore.js")).restore(name, flags),
};
