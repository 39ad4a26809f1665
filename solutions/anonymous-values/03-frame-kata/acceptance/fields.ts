import { expect, it } from "vitest";
import { createFrameValidator } from "../src/index.js";
import { frameWith, highest, lowest } from "./frames.js";

type Example = [value: string | number, reason: string | undefined];

const examples: Record<"measurement" | "label", Record<number, Example[]>> = {
  measurement: {
    3: [
      [lowest - 1, "too-low"],
      [lowest, undefined],
      [highest, undefined],
      [highest + 1, "too-high"],
    ],
    4: [
      [lowest - 0.5, "not-whole"],
      [lowest + 0.5, "not-whole"],
      [NaN, "not-whole"],
      [Infinity, "not-whole"],
    ],
  },
  label: {
    5: [
      ["", "empty"],
      ["A", undefined],
      ["AZ09AZ09", undefined],
      ["AZ09AZ09A", "too-long"],
      ["?????????", "too-long"],
    ],
    6: [
      ["aB", "bad-character"],
      ["A B", "bad-character"],
      ["AÄ", "bad-character"],
    ],
  },
};

/** One test for each rule of that kind of field. `citing` is the rule that gives the field its kind. */
export function specifyField(field: string, kind: keyof typeof examples, citing: number): void {
  for (const [rule, cases] of Object.entries(examples[kind]))
    it(`should check ${field} as a ${kind} (rules ${rule}, ${citing})`, () => {
      for (const [value, reason] of cases) {
        const problems = createFrameValidator().validate(frameWith({ [field]: value }));

        expect(problems, `${field} is "${value}"`).toEqual(reason ? [{ field, reason }] : []);
      }
    });
}
