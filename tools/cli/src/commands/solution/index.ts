import type { Command } from "../../command.js";
import type { SolutionFlags } from "./solution.js";

export const solution: Command = {
  name: "solution",
  audience: "Participants",
  summary: "Compare your version with the reference, and read the debrief",
  examples: [["redbar solution data-dispatch", "Asks first if it is not done. Your files stay as they are."]],
  declare: (parser) =>
    parser
      .argument("[name]", "an exercise or a topic")
      .option("--stage <number>", "in an open exercise, show the designs at this stage")
      .option("-y, --yes", "show it without asking, done or not"),
  run: async (name: string | undefined, flags: SolutionFlags) => (await import("./solution.js")).solution(name, flags),
};
