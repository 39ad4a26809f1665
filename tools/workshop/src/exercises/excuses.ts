import type { Mutant } from "@redbar/mutation";
import type { Excuse } from "@redbar/testkit/exercise";

export type Excusable = Pick<Mutant, "operator" | "file" | "original" | "replacement">;

export function oneLine(code: string): string {
  return code.trim().replace(/\s+/g, " ");
}

/** `mutant.file` is a path from the exercise's folder, such as `src/alarm.ts`. */
export function excuses({ operator, code, becomes = "", file }: Excuse, mutant: Excusable): boolean {
  return (
    operator === mutant.operator &&
    (file ?? mutant.file) === mutant.file &&
    oneLine(mutant.original).startsWith(oneLine(code)) &&
    oneLine(mutant.replacement).startsWith(oneLine(becomes))
  );
}

export function excuseFor(mutant: Excusable, excused: readonly Excuse[]): Excuse | undefined {
  return excused.find((excuse) => excuses(excuse, mutant));
}
