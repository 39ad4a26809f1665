import type { Command } from "../../command.js";

export const steps: Command = {
  name: "steps",
  audience: "Participants",
  summary: "Show your steps of red, green and refactor",
  examples: [
    ["redbar steps", "Lists each step in the exercise that you are working on, and sums them up."],
    ["redbar steps triangulation --json", "Prints each step's kind, time and tests, for a script."],
  ],
  declare: (parser) => parser.argument("[name]", "an exercise or a topic").option("--json", "print the steps as JSON"),
  run: async (name: string | undefined, flags: { json?: boolean }) => (await import("./steps.js")).steps(name, flags),
};
