import type { Command } from "../command.js";
import { autograde } from "./autograde/index.js";
import { branches } from "./branches/index.js";
import { check } from "./check/index.js";
import { doctor } from "./doctor/index.js";
import { gate } from "./gate/index.js";
import { glossary } from "./glossary/index.js";
import { grade } from "./grade/index.js";
import { hint } from "./hint/index.js";
import { init } from "./init/index.js";
import { lesson } from "./lesson/index.js";
import { list } from "./list/index.js";
import { merge } from "./merge/index.js";
import { mutate } from "./mutate/index.js";
import { newExercise } from "./new/index.js";
import { report } from "./report/index.js";
import { reset } from "./reset/index.js";
import { restore } from "./restore/index.js";
import { solution } from "./solution/index.js";
import { start } from "./start/index.js";
import { steps } from "./steps/index.js";
import { update } from "./update/index.js";

/** In the order of `redbar --help`. */
export const commands: Command[] = [
  start,
  check,
  list,
  lesson,
  glossary,
  hint,
  steps,
  solution,
  reset,
  restore,
  update,
  doctor,
  init,
  mutate,
  report,
  grade,
  merge,
  autograde,
  branches,
  gate,
  newExercise,
];
