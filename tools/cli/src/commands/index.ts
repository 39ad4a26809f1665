import type { Command } from "../command.js";
import { branches } from "./branches/index.js";
import { init } from "./init/index.js";
import { update } from "./update/index.js";

/** In the order of `redbar --help`. */
export const commands: Command[] = [update, init, branches];
