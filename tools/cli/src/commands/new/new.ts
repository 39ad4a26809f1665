import { addExercise, solutionPath } from "@redbar/workshop";
import { checkoutRoot } from "../../checkout-root.js";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { print } from "../../terminal/text.js";

export async function scaffold(topicAndName: string, kind: string): Promise<ExitStatus> {
  const { root, withOurs } = await checkoutRoot("new");
  const { entry, isNewTopic } = addExercise(root, topicAndName, { kind, withOurs });
  print([
    `Made ${entry.name}, with a small sample to replace:`,
    `  ${entry.path}    brief and starter`,
    `  ${solutionPath(entry)}   reference, exercise.ts and debrief`,
    "",
    ...(isNewTopic && !withOurs ? [`${entry.topic} is a new topic, so run: pnpm install`] : []),
    `${withOurs ? "Redbar's " : ""}docs/${kind === "design" ? "open-exercises" : "authoring"}.md leads from here. To see what is left, run: ${withOurs ? "npx" : "pnpm"} redbar gate ${entry.name}`,
  ]);
  return exitStatus.allIsWell;
}
