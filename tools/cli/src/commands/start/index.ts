import type { Command } from "../../command.js";

export const start: Command = {
  name: "start",
  audience: "Participants",
  summary: "Work on an exercise, with the six checks run on each save",
  examples: [
    ["redbar start", "Goes on where you left off. With no terminal, it prints the task and the verdict once."],
    ["redbar start data-dispatch", "Opens that exercise. Nothing is locked."],
    ["redbar start --web", "Also serves the loop as a page for your browser, with diagrams, and prints its address."],
  ],
  declare: (parser) =>
    parser
      .argument("[name]", "an exercise or a topic")
      .option("--web", "serve the page on 127.0.0.1; with no terminal, go on until stopped")
      .option("--poll", "look for saves four times a second, where the disk sends no file events"),
  run: async (name: string | undefined, flags: { poll?: boolean; web?: boolean }) =>
    (await import("./start.js")).start(name, flags),
};
