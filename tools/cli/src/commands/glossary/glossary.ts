import { CannotRun, findWorkplace, lookUp } from "@redbar/workshop";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { markdownView } from "../../terminal/markdown-view.js";
import { print, screen } from "../../terminal/text.js";

export async function glossary(words: readonly string[]): Promise<ExitStatus> {
  const whole = (await findWorkplace(process.cwd())).catalogue.glossary;
  if (!whole) throw new CannotRun("This folder has no glossary. `redbar update` brings it in from a newer workshop.");
  print(markdownView(words.length > 0 ? lookUp(whole, words.join(" ")) : whole, screen().columns));
  return exitStatus.allIsWell;
}
