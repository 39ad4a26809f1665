import type { Command } from "../../command.js";

export const newExercise: Command = {
  name: "new",
  audience: "Authors",
  summary: "Scaffold an exercise",
  examples: [["redbar new protocols/door-keypad", "Adds a starter and a solution to that topic, which may be new."]],
  declare: (parser) =>
    parser
      .argument("<topic/name>", "where it goes, and what it is called")
      .option("--kind <kind>", "design for an open exercise, or build to start any other kind from", "build"),
  run: async (name: string, { kind }: { kind: string }) => (await import("./new.js")).scaffold(name, kind),
};
