import { describeDesignRule } from "../examples.js";

describeDesignRule("no-question-about-strings", {
  files: {
    "src/desk.ts": `
      import { overlap } from "./example.js";
      export const isFree = (one: any, other: any) => !overlap(one, other);`,
  },
  valid: {
    "a type of its own, and a parser's helper": `
      type Time = string & { brand: "Time" };
      export const isClock = (hour: string, minute: string) => hour < "24" && minute < "60";
      export const isMidnight = () => isClock("00", "00");
      export const overlap = (one: Time, other: Time) => one < other;`,
    "two strings that become a value": `export const overlap = (from: string, to: string) => ({ from, to });`,
  },
  invalid: {
    "a question that another file asks": `
      export function overlap(one: string, other: string) { return one < other; } // ← raw`,
  },
});
