import { describeDesignRule } from "../examples.js";

describeDesignRule("no-system-time", {
  prelude: `
      interface Clock { now(): Date }
      class SystemClock implements Clock { now() { return new Date(); } }`,
  valid: {
    "a clock that is passed in": `
      class Session { constructor(private clock: Clock, private end: Date) {} isOver() { return this.clock.now() > this.end; } }
      export const aSession = () => new Session(new SystemClock(), new Date(2030, 1));`,
    "a timer adapter": `
      class Timer { every(ms: number, job: () => void) { setInterval(job, ms); } }`,
    "an adapter with a helper": `
      const read = () => new Date();
      class MachineClock implements Clock { now() { return read(); } }`,
  },
  invalid: {
    "logic that reads the time, under any name": `
      const now = Date.now;
      class Session {
        constructor(private end: number) {}
        isOver() { return Date.now() > this.end; } // ← direct
        left() { return this.end - new Date().getTime(); } // ← direct
        age() { return now() - this.end; } // ← hardWired
      }`,
    "logic that makes the real clock for itself": `
      class Session {
        constructor(private end: Date) {}
        isOver() { return new SystemClock().now() > this.end; } // ← hardWired
      }`,
    "logic in a closure": `
      export const aSession = (end: number) => ({ isOver: () => Date.now() > end }); // ← direct`,
  },
});
