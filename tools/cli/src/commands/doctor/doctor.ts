import type { Workplace } from "@redbar/workshop";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { inert, paint, print, screen, wrap } from "../../terminal/text.js";
import type { Diagnosis } from "./diagnosis.js";
import { fileEvents } from "./file-events.js";

const marks = { well: paint.green("✓"), poor: paint.yellow("!"), broken: paint.red("✗") };
const reinstall =
  "Delete node_modules, and install again: `npm install`, or `npx -y pnpm@12 install` in the workshop's checkout.";

export async function doctor(): Promise<ExitStatus> {
  const diagnoses: Diagnosis[] = [];
  const examine = async (subject: string, diagnose: () => Diagnosis | Promise<Diagnosis>, remedy: string) => {
    const diagnosis = await Promise.resolve()
      .then(diagnose)
      .catch((error: Error): Diagnosis => ({ health: "broken", found: error.message, remedy }));
    diagnoses.push(diagnosis);
    const said = diagnosis.health === "well" ? diagnosis.found : `${diagnosis.found}\n${diagnosis.remedy}`.trim();
    print(wrap(inert(said), screen().columns, `${marks[diagnosis.health]} ${subject.padEnd(13)}`));
  };

  // The command's own script has turned away a Node that is too old.
  await examine("Node", () => ({ health: "well", found: `${process.versions.node} on ${process.platform}` }), "");
  // Loaded late, since a broken install is one of the things to find.
  let workplace: Workplace | undefined;
  await examine(
    "install",
    async () => {
      workplace = await (await import("@redbar/workshop")).findWorkplace(process.cwd());
      return (await import("./install.js")).install(workplace);
    },
    reinstall,
  );
  if (workplace) {
    const place = workplace;
    const mayWrite = "Check that you may write there, and that the disk has room.";
    await examine("folder", async () => (await import("./folder.js")).folder(place), mayWrite);
    await examine("file events", () => fileEvents(place.existingFolder()?.root ?? place.root), mayWrite);
    await examine("checks", async () => (await import("./trial-run.js")).trialRun(place), reinstall);
  }

  const isBroken = diagnoses.some(({ health }) => health === "broken");
  print(["", isBroken ? "Fix what is marked ✗, and run this again." : "Redbar can run here."]);
  return isBroken ? exitStatus.fallsShort : exitStatus.allIsWell;
}
