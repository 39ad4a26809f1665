import type { Command } from "../../command.js";

export const lesson: Command = {
  name: "lesson",
  audience: "Participants",
  summary: "Read a topic's lesson",
  examples: [
    ["redbar lesson", "Shows the lesson for the exercise that you are working on."],
    ["redbar lesson protocols", "Shows the lesson of that topic."],
  ],
  declare: (parser) => parser.argument("[name]", "a topic, or one of its exercises"),
  run: async (name: string | undefined) => (await import("./lesson.js")).lesson(name),
};
