import type { Exercise, Files } from "@redbar/workshop";

/**
 * One participant's work: the solution without a third of its tests, which third depending on who they are, and with
 * a line of their own in every file but the given ones. No two have a file in common, so no cache can help.
 */
export function workOf(participant: number, { answers }: Exercise): Files {
  const theirs = Object.entries(answers?.solution ?? {}).map(([file, text]) => {
    if (!file.endsWith(".ts") || file.startsWith("src/given/")) return [file, text];
    let test = participant;
    const thinned = text.replace(/^ {2}it\("[^]*?^ {2}\}\);\n/gm, (whole, at: number) =>
      at > text.indexOf('  it("') && ++test % 3 === 0 ? "" : whole,
    );
    return [file, `${thinned}\n// Participant ${participant}\n`];
  });
  return Object.fromEntries(theirs) as Files;
}

/** `submissions/`, with a participant folder for each. */
export function generatedClass(size: number, exercises: readonly Exercise[]): Files {
  const files = Array.from({ length: size }, (_, participant) =>
    exercises.flatMap((exercise) =>
      Object.entries(workOf(participant, exercise)).map(([file, text]) => [
        `submissions/participant-${participant}/${exercise.path}/${file}`,
        text,
      ]),
    ),
  );
  return Object.fromEntries(files.flat()) as Files;
}
