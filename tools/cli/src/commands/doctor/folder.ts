import { accessSync, constants, existsSync } from "node:fs";
import { CannotRun, type Workplace } from "@redbar/workshop";
import { damageNotice } from "../../participant.js";
import { commandLine } from "../../terminal/directions.js";
import type { Diagnosis } from "./diagnosis.js";

export function folder(workplace: Workplace): Diagnosis {
  try {
    return diagnose(workplace);
  } catch (error) {
    if (!(error instanceof CannotRun)) throw error;
    // It says what to do.
    return { health: "broken", found: error.message, remedy: "" };
  }
}

function diagnose(workplace: Workplace): Diagnosis {
  if (workplace.kind === "none")
    return {
      health: "poor",
      found: `${workplace.root} is not in a participant folder.`,
      remedy: "Go to yours with `cd`, or make one with `redbar init DIR`.",
    };
  const theirs = workplace.existingFolder();
  accessSync(theirs?.root ?? workplace.root, constants.W_OK);
  if (!theirs) return { health: "well", found: `\`${commandLine("start")}\` will make work/` };

  const damage = damageNotice(theirs, "");
  if (damage) return { health: "poor", found: damage, remedy: `\`${commandLine("start")}\` rebuilds it by checking.` };
  const gone = workplace.catalogue.entries.filter((entry) => !existsSync(theirs.dirOf(entry))).map(({ name }) => name);
  if (gone.length === 0) return { health: "well", found: theirs.root };
  return {
    health: "poor",
    found: `These exercises have no folder: ${gone.join(", ")}.`,
    remedy: `Bring each one back. For example: \`${commandLine(`reset ${gone[0]}`)}\`.`,
  };
}
