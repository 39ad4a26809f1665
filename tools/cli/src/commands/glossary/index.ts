import type { Command } from "../../command.js";

export const glossary: Command = {
  name: "glossary",
  audience: "Participants",
  summary: "Look up a word from a lesson or a finding",
  examples: [
    ["redbar glossary null object", "Explains one term."],
    ["redbar glossary no-type-switch", "Explains the idea behind a rule that a finding names."],
  ],
  declare: (parser) => parser.argument("[words...]", "a term; all of them if left out"),
  run: async (words: string[]) => (await import("./glossary.js")).glossary(words),
};
