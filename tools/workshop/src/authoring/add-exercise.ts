import path from "node:path";
import { CannotRun, type Files } from "@redbar/mutation";
import { readFiles } from "../disk/read-files.js";
import { writeAtomically } from "../disk/write-file.js";
import type { Catalogue, Entry } from "../exercises/catalogue.js";
import { checkoutCatalogue } from "../exercises/checkout-catalogue.js";
import { solutionPath } from "../exercises/exercise.js";
import { movedTo } from "../exercises/files.js";
import { ownRepositoryFiles } from "./own-repository-files.js";
import { sampleExercise } from "./sample-exercise.js";
import { sampleOpenExercise } from "./sample-open-exercise.js";

const samples = new Map([
  ["build", sampleExercise],
  ["design", sampleOpenExercise],
]);
const wellNamed = /^([a-z][a-z0-9]*(?:-[a-z0-9]+)*)[\\/]([a-z][a-z0-9]*(?:-[a-z0-9]+)*)$/;

/** Scaffolds `TOPIC/NAME` in the checkout at `root`, as its topic's last exercise. A new topic comes last too. For an instructor's own repository, `withOurs` is its catalogue with Redbar's exercises in it. */
export function addExercise(
  root: string,
  topicAndName: string,
  { kind = "build", withOurs }: { kind?: string; withOurs?: Catalogue } = {},
): { entry: Entry; isNewTopic: boolean } {
  const sample = samples.get(kind);
  if (!sample)
    throw new CannotRun(
      `There is no sample of the kind "${kind}". Choose design, or start from build for any other kind.`,
    );
  const [, topic, name] = wellNamed.exec(topicAndName) ?? [];
  if (!topic || !name)
    throw new CannotRun(
      `"${topicAndName}" is not TOPIC/NAME. Use small letters and hyphens, as in protocols/door-keypad.`,
    );
  const { topics, entries } = withOurs ?? checkoutCatalogue(root);
  const isNewTopic = !topics.some((each) => each.name === topic);
  const taken = [...entries, ...topics].map((each) => each.name);
  const duplicate = [name, ...(isNewTopic ? [topic] : [])].find((each) => taken.includes(each) || name === topic);
  if (duplicate)
    throw new CannotRun(`The name "${duplicate}" is taken: topics and exercises each need their own. Choose another.`);

  const numbers = entries.filter((each) => each.topic === topic).map((each) => parseInt(path.basename(each.path)));
  const number = String(Math.max(0, ...numbers) + 1).padStart(2, "0");
  const entry = { name, topic, path: `packages/${topic}/${number}-${name}` };
  const { starter, solution } = sample(titleOf(name));
  const files = {
    ...(isNewTopic && { [`packages/${topic}/README.md`]: introductionOf(topic) }),
    ...(withOurs && ownRepositoryFiles(root, topic, topics.length + 1)),
    ...(!withOurs && isNewTopic && topicFiles(root, topic, topics[0]?.name ?? "", topics.length + 1)),
    ...movedTo(entry.path, starter),
    ...movedTo(solutionPath(entry), solution),
  };
  for (const [file, text] of Object.entries(files)) writeAtomically(path.join(root, file), text);
  return { entry, isNewTopic };
}

/** A topic's packages are set up as the first topic's are, so no second copy of that set-up can go out of date. */
function topicFiles(root: string, topic: string, model: string, order: number): Files {
  const files: Record<string, string> = {};
  for (const side of ["packages", "solutions"]) {
    const settings = readFiles(path.join(root, side, model), [
      "package.json",
      "tsconfig.json",
      "turbo.json",
      "vitest.config.js",
    ]);
    for (const [file, text] of Object.entries(settings))
      files[`${side}/${topic}/${file}`] = text.replaceAll(model, topic).replace(/"order": \d+/, `"order": ${order}`);
  }
  return files;
}

function introductionOf(topic: string): string {
  return `# ${titleOf(topic)}\n\nTODO: the topic's idea in a page, with a diagram of its objects and messages.\n`;
}

function titleOf(name: string): string {
  return name.replaceAll("-", " ").replace(/^./, (first) => first.toUpperCase());
}
