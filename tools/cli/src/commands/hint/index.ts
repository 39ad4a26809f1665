import type { Command } from "../../command.js";

export const hint: Command = {
  name: "hint",
  audience: "Participants",
  summary: "Take the next hint for what fails now",
  examples: [
    ["redbar hint", "Checks your work, and gives one more hint each time."],
    ["redbar hint data-dispatch --taken", "Shows the hints that you have taken, and no new one."],
  ],
  declare: (parser) =>
    parser
      .argument("[name]", "an exercise or a topic")
      .option("--taken", "show the hints taken so far, and no new one"),
  run: async (name: string | undefined, flags: { taken?: boolean }) => (await import("./hint.js")).hint(name, flags),
};
