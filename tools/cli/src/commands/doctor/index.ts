import type { Command } from "../../command.js";

export const doctor: Command = {
  name: "doctor",
  audience: "Participants",
  summary: "Find out whether this machine is ready, and how to fix it",
  examples: [["redbar doctor", "Checks Node, the install, your folder and file events, and runs one test."]],
  declare: () => {},
  run: async () => (await import("./doctor.js")).doctor(),
};
