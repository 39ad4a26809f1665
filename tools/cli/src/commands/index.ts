import type { Command } from "../command.js";

/** In the order of `redbar --help`. */
export const commands: Command[] = [];
