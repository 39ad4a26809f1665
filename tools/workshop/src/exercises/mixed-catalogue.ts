import type { Catalogue } from "./catalogue.js";
import type { Topic } from "./exercise.js";

/** An instructor's own exercises, and Redbar's for whoever names them. Of two with one name, theirs is taken. */
export function mixedCatalogue(own: Catalogue, installed: Catalogue): Catalogue {
  const named = <Each extends { name: string }>(some: Each[], name: string): Each | undefined =>
    some.find((each) => each.name === name);
  const joined = (ours: Topic, theirs = named(own.topics, ours.name)): Topic => ({
    ...ours,
    introduction: theirs?.introduction || ours.introduction,
    dependencies: { ...ours.dependencies, ...theirs?.dependencies },
  });
  const topics = [
    ...installed.topics.map((topic) => joined(topic)),
    ...own.topics.filter(({ name }) => !named(installed.topics, name)),
  ];
  const all = [...installed.entries.filter(({ name }) => !named(own.entries, name)), ...own.entries];
  return {
    topics,
    entries: topics.flatMap(({ name }) => all.filter(({ topic }) => topic === name)),
    byDefault: own.entries,
    glossary: own.glossary ?? installed.glossary,
    load: (entry) => (named(own.entries, entry.name) ? own : installed).load(entry),
    versionsOf: (topic) => [own, installed].flatMap((each) => each.versionsOf?.(topic) ?? []),
  };
}
