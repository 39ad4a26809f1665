import { fileURLToPath } from "node:url";
import { type Supply, workshopAt } from "@redbar/workshop/distribution";

export const thisCli: string = fileURLToPath(new URL("../../..", import.meta.url));

/** What this command has to hand out. */
export function supply(): Supply {
  return { catalogue: workshopAt(process.cwd()).catalogue, cli: thisCli };
}
