import type { Command } from "../../command.js";

export const newExercise: Command = {
  name: "new",
  audience: "Authors",
  summary: "Scaffold an exercise",
  examples: [["redbar new protocols/door-keypad", "Adds a starter and a solution to that topic, which may be new."]],
  declare: (parser) => parser.argument("<topic/name>", "where it goes, and what it is called"),
  run: async (name: string) => (await import("./new.js")).scaffold(name),
};
