import type { Command } from "../command.js";
import { branches } from "./branches/index.js";
import { check } from "./check/index.js";
import { gate } from "./gate/index.js";
import { grade } from "./grade/index.js";
import { init } from "./init/index.js";
import { list } from "./list/index.js";
import { merge } from "./merge/index.js";
import { mutate } from "./mutate/index.js";
import { report } from "./report/index.js";
import { update } from "./update/index.js";

/** In the order of `redbar --help`. */
export const commands: Command[] = [check, list, update, init, mutate, report, grade, merge, branches, gate];
