import type { Observation, Play } from "./play.js";

/** Where two plays of one input part. */
export interface Mismatch {
  rule: number;
  lines: string[];
  /** How many lines of the call log lead up to it. All of them, if absent. */
  calls?: number;
}

const longestValue = 200;

export function firstMismatch(theirs: Play, reference: Play, rule?: number): Mismatch | undefined {
  const counts = (each: Observation): boolean => each.rule === (rule ?? each.rule);
  const claims = (play: Play): Observation[] => play.observations.filter((each) => typeof each.value === "boolean");
  const values = (play: Play): Observation[] => play.observations.filter((each) => typeof each.value === "string");
  const [actual, expected] = [values(theirs).filter(counts), values(reference).filter(counts)];

  // Claims are not paired with the reference's, since two right answers may give rise to different ones.
  const untrue = claims(theirs).find((each) => counts(each) && !each.value);
  const at = actual.findIndex(
    ({ what, value }, index) => what !== expected[index]?.what || value !== expected[index].value,
  );
  const wrong = actual[at];
  if (untrue && (!wrong || theirs.observations.indexOf(untrue) < theirs.observations.indexOf(wrong)))
    return { rule: untrue.rule, lines: [`This should be true, and is not: ${untrue.what}.`], calls: untrue.calls };
  if (wrong) return { ...valuesApart(wrong, expected[at]), calls: wrong.calls };

  if (theirs.stopped) {
    const next = reference.observations[theirs.observations.length] ?? reference.observations.at(-1);
    return next && { rule: rule ?? next.rule, lines: [`Your code ${theirs.stopped}.`] };
  }
  const missing = expected[actual.length];
  return missing && valuesApart(undefined, missing);
}

function valuesApart(actual: Observation | undefined, expected: Observation | undefined): Mismatch {
  const { rule, what } = expected ?? (actual as Observation);
  const [mine, right] = [actual, expected].map((each) => {
    if (!each) return "nothing";
    return each.what === what ? String(each.value) : `${each.what}: ${each.value}`;
  }) as [string, string];
  let same = 0;
  while (same < mine.length && mine[same] === right[same]) same++;
  const from = Math.max(mine.length, right.length) > longestValue ? Math.max(0, same - longestValue / 4) : 0;
  const cut = (text: string): string =>
    `${from > 0 ? "…" : ""}${text.slice(from, from + longestValue)}${text.length > from + longestValue ? "…" : ""}`;
  return { rule, lines: [`${what}:`, `  expected ${cut(right)}`, `  received ${cut(mine)}`] };
}
