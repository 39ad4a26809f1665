import { describeSmell, inTest } from "./shop.js";

describeSmell("no-real-time", {
  valid: {
    "a chosen moment, and one turn of the event loop": inTest(`
      new Date(2030, 1, 1);
      await new Promise((resolve) => setTimeout(resolve, 0));
      await new Promise((resolve) => setImmediate(resolve));`),
    "fake timers": `
      beforeEach(() => { vi.useFakeTimers(); });
      it("should wait", () => { setTimeout(() => Date.now(), 500); });`,
    "a seeded property": `
      import fc from "fast-check";
      it("should hold", () => fc.assert(fc.property(fc.nat(), () => true), { seed: 1 }));`,
    "a helper in a file of its own, whose users run on fake timers": {
      files: {
        "spec/user.spec.ts": `
      import { it, vi } from "vitest";
      import { after } from "./example.spec.js";
      it("should wait", () => { vi.useFakeTimers(); after(50); });`,
      },
      code: `export const after = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));`,
    },
    "fake timers from a hook in another file": {
      files: {
        "spec/time.ts": `
      import { beforeEach, vi } from "vitest";
      export function useFakeTime() { beforeEach(() => { vi.useFakeTimers(); }); }`,
      },
      code: `
      import { useFakeTime } from "./time.js";
      useFakeTime();
      it("should wait", () => { setTimeout(() => {}, 500); });`,
    },
  },
  invalid: {
    "the clock, a sleep and chance": inTest(`
      new Date(); // ← clock
      Date.now(); // ← clock
      await new Promise((resolve) => setTimeout(resolve, 50)); // ← timer
      Math.random(); // ← random
      crypto.randomUUID(); // ← random`),
    "an imported sleep, and a property without a seed": `
      import { setTimeout as sleep } from "node:timers/promises";
      import fc from "fast-check";
      it("should wait", () => sleep(50)); // ← timer
      it("should hold", () => fc.assert(fc.property(fc.nat(), () => true))); // ← random`,
    "real time beside a test that fakes it": `
      it("should fake", () => { vi.useFakeTimers(); Date.now(); });
      it("should not", () => { Date.now(); }); // ← clock`,
    "a sleep in a file of its own": {
      files: {
        "spec/user.spec.ts": `
      import { it } from "vitest";
      import { after } from "./example.spec.js";
      it("should wait", () => after(50));`,
      },
      code: `export const after = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms)); // ← timer`,
    },
  },
});
