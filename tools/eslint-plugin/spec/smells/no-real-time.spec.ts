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
  },
});
