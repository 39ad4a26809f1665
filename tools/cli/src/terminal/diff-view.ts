import type { Change } from "@redbar/workshop";
import { structuredPatch } from "diff";
import { fold, inert, paint } from "./text.js";

const inks: Record<string, (line: string) => string> = { "-": paint.red, "+": paint.green };

/** A unified diff of each file that differs. */
export function diffView({ before, after }: Change, columns: number): string[] {
  return Object.keys({ ...after, ...before })
    .map((file) => fileDiff(file, before[file] ?? "", after[file] ?? "", columns))
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index === 0 ? lines : ["", ...lines]));
}

function fileDiff(file: string, before: string, after: string, columns: number): string[] {
  const ended = (text: string): string => text && `${text.trimEnd()}\n`;
  const patch = structuredPatch(file, file, ended(before), ended(after), "", "", { context: 3, maxEditLength: 2000 });
  if (patch?.hunks.length === 0) return [];
  const body = patch?.hunks.flatMap(({ lines }, index) => [
    ...(index === 0 ? [] : [paint.dim("  ⋮")]),
    ...lines.flatMap((line) => {
      const sign = line.charAt(0);
      const [start = "", ...rest] = fold(inert(line.slice(1)), columns - 2);
      const carriedOn = rest.length > 0 ? fold(rest.join(""), columns - 4).map((piece) => `↳ ${piece}`) : [];
      return [start, ...carriedOn].map((piece) => (inks[sign] ?? String)(`${sign} ${piece}`));
    }),
  ]);
  return [...fold(paint.bold(inert(file)), columns), ...(body ?? ["  Too different to compare."])];
}
