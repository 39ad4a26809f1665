import { clip, fold, inert, paint, type Screen, wrap } from "./text.js";

const legend = "- Expected  + Received";
/** The checks always use the same seed, so there is no need to say how to get it. */
export const asides: RegExp = / \/\/ Object\.is equality|\n*To get the same values from Any again.*/g;
const [expectedLabel, receivedLabel] = [paint.green("Expected  "), paint.red("Received  ")];

type Value = [label: string, text: string];

const isChange = (line: string): boolean => /^[-+]( |$)/.test(line);
const isDiffLine = (line: string): boolean => /^([-+]( |$)| {2}|@@ )/.test(line);
const callIn = (paragraph: string): string | undefined => /^ {2}(\d+\w\w) .* call:$/.exec(paragraph)?.[1];

/**
 * A failed assertion as Vitest words it, within `rows`. Values that fit on two lines are set one above the other. Larger
 * ones stay a diff, which gives up the lines that are equal before any that differ.
 */
export function differenceView(detail: string, { columns, rows }: Screen): string[] {
  const text = asDiff(inert(detail).replace(asides, ""));
  const [headline = "", ...rest] = text.split("\n");
  if (!headline) return [];
  const paragraphs = rest
    .join("\n")
    .split(/\n{2,}/)
    .map((each) => each.replace(/^\n+/, "").trimEnd())
    .filter((each) => each && each !== "Received:" && each !== "- Expected\n+ Received");
  const isVitestDiff = /^(Received:|\+ Received)$/m.test(text);
  const head = wrap(headline, columns).slice(0, rows < 6 && paragraphs.length > 0 ? 1 : 3);
  const room = Math.max(2, rows - head.length);

  if (paragraphs.join() === "Number of calls: 0") return [...head, `${receivedLabel}no call`];
  const values = isVitestDiff ? valuesIn(paragraphs) : undefined;
  const wrapped = values?.map(([label, value]) => wrap(value, columns, label));
  if (wrapped?.every((lines) => lines.length <= 2)) return [...head, ...cut(wrapped.flat(), room)];

  const lines = withoutSharedStart(paragraphs.join("\n").split("\n").filter(Boolean), columns);
  const key = isVitestDiff && lines.some(isChange) ? [paint.dim(legend)] : [];
  const tries = [lines, shortened(lines, 1, Infinity), ...[8, 6, 4, 3, 2, 1].map((most) => shortened(lines, 0, most))];
  const laidOut = tries.map((each) => [...key, ...each.flatMap((line) => painted(line, columns))]);
  return [...head, ...cut(laidOut.find((each) => each.length <= room) ?? laidOut.at(-1) ?? [], room)];
}

/** Vitest has other layouts for two one-line texts, and for values of different types. */
function asDiff(text: string): string {
  const signed = (sign: string, value: string): string => value.trim().replace(/^/gm, `${sign} `);
  return text.replace(
    /^(?:- )?Expected:\s([^]*?)\n+(?:\+ )?Received:\s([^]*)/m,
    (_, expected: string, received: string) =>
      `- Expected\n+ Received\n\n${signed("-", expected)}\n${signed("+", received)}`,
  );
}

/** `Expected` once, and `Received` for each call. Nothing for texts of several lines, which read better as a diff. */
function valuesIn(paragraphs: readonly string[]): Value[] | undefined {
  const [expected, received] = [new Set<string>(), [] as Value[]];
  const areSeveral = paragraphs.filter(callIn).length > 1;
  for (const [at, paragraph] of paragraphs.entries()) {
    if (callIn(paragraph) || paragraph.startsWith("Number of calls")) continue;
    const lines = paragraph.split("\n");
    const sides = ["+", "-"].map((other) => lines.filter((line) => !line.startsWith(other)));
    const isValue = (side: string[]): boolean => side.length === 1 || /[[{]$/.test(side[0] ?? "");
    if (!lines.every(isDiffLine) || paragraph.includes("\n@@ ") || !sides.every(isValue)) return undefined;
    const [wanted = "", got = ""] = sides.map(joined);
    const call = areSeveral ? callIn(paragraphs[at - 1] ?? "") : undefined;
    if (lines.some(isChange)) expected.add(wanted);
    received.push([receivedLabel, call ? `${got}  ${paint.dim(`(${call} call)`)}` : got]);
  }
  return [...[...expected].map((value): Value => [expectedLabel, value]), ...received];
}

function joined(lines: readonly string[]): string {
  return lines
    .map((line) => line.slice(2).trim())
    .reduce((text, line) => {
      if (/^[\]}]/.test(line)) text = text.replace(/,$/, "");
      return text + (!text || text.endsWith("[") || line.startsWith("]") ? "" : " ") + line;
    }, "");
}

/** Two long values that differ near their end would otherwise be cut before the difference. */
function withoutSharedStart(lines: readonly string[], columns: number): string[] {
  return lines.map((line, at) => {
    const other = line.startsWith("- ") ? lines[at + 1] : line.startsWith("+ ") ? lines[at - 1] : undefined;
    if (!other || !isChange(other) || other[0] === line[0]) return line;
    let same = 2;
    while (same < line.length && line[same] === other[same]) same++;
    return same > columns - 10 ? `${line.slice(0, 2)}…${line.slice(same - 20)}` : line;
  });
}

/** Keeps `context` equal lines around each change, and `most` lines of each run of `-` or of `+`. */
function shortened(lines: readonly string[], context: number, most: number): string[] {
  let run = 0;
  const kept = lines.map((line, at) => {
    run = line[0] === lines[at - 1]?.[0] ? run + 1 : 1;
    if (isChange(line)) return run <= most;
    return !isDiffLine(line) || callIn(line) || lines.slice(Math.max(0, at - context), at + context + 1).some(isChange);
  });
  if (!lines.some(isChange)) return [...lines];
  return lines.flatMap((line, at) =>
    kept[at] ? [line] : kept[at - 1] && (context > 0 || isChange(line)) ? ["  ⋮"] : [],
  );
}

function painted(line: string, columns: number): string[] {
  const [first = "", ...others] = fold(line, columns);
  const pieces = others.length > 0 ? [first, clip(others.join(""), columns)] : [first];
  return pieces.map((piece) =>
    line.startsWith("-") ? paint.green(piece) : line.startsWith("+") ? paint.red(piece) : piece,
  );
}

function cut(lines: readonly string[], rows: number): string[] {
  return lines.length <= rows ? [...lines] : [...lines.slice(0, Math.max(2, rows - 1)), paint.dim("…")];
}
