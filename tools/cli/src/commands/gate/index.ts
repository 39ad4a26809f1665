import type { Command } from "../../command.js";

export const gate: Command = {
  name: "gate",
  audience: "Authors",
  summary: "Prove that exercises are sound",
  examples: [["redbar gate protocols", "Gates each exercise of that topic, and names each problem by file and field."]],
  declare: (parser) =>
    parser.argument("[names...]", "exercises or topics (default: all)").option("--json", "print the result as JSON"),
  run: async (names: string[], flags: { json?: boolean }) => (await import("./gate.js")).gateCommand(names, flags),
};
