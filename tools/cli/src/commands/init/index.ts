import type { Command } from "../../command.js";
import type { InitFlags } from "./init.js";

export const init: Command = {
  name: "init",
  audience: "Anyone",
  summary: "Write a participant folder that works on its own",
  examples: [
    ["redbar init my-workshop", "Every exercise."],
    ["redbar init day-one first-tests data-dispatch", "One topic and one more exercise."],
    ["redbar init exam protocols --no-answers", "One topic, without even packed answers."],
  ],
  declare: (parser) =>
    void parser
      .argument("<dir>", "a new or empty folder")
      .argument("[names...]", "exercises and topics; all of them if you name none")
      .option("--no-answers", "leave out the reference code, the faults and the debriefs")
      .option("--classroom50", "add the autograder.py with which Classroom 50 grades these exercises"),
  run: async (dir: string, names: string[], options: InitFlags) =>
    (await import("./init.js")).init(dir, names, options),
};
