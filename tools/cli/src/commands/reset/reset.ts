import { findWorkplace } from "@redbar/workshop";
import { warnOfDamage } from "../../participant.js";
import { exercisesNamed } from "../../current-exercise.js";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { commandLine, shortestWayTo } from "../../terminal/directions.js";
import { print } from "../../terminal/text.js";

export async function reset(name: string | undefined): Promise<ExitStatus> {
  const workplace = await findWorkplace(process.cwd());
  const folder = await workplace.folder();
  for (const entry of exercisesNamed(workplace, name)) {
    const saved = folder.reset(await workplace.catalogue.load(entry));
    print(
      saved
        ? [
            `Reset ${entry.name}. Your work is saved in ${shortestWayTo(saved.dir)}`,
            `To bring it back: ${commandLine(`restore ${entry.name}`)}`,
          ]
        : [`Reset ${entry.name}. There was no work to save.`],
    );
  }
  warnOfDamage(folder);
  return exitStatus.allIsWell;
}
