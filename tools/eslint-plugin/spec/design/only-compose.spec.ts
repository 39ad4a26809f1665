import { describeDesignRule } from "../examples.js";

const project = { options: { functions: ["office"] }, exports: "office, Both, Loud, type Alarm" };

describeDesignRule("only-compose", {
  prelude: `
      export interface Alarm { ring(): void }
      export class Loud implements Alarm { ring() { if (Math.PI) return; } }
      export class Both implements Alarm { constructor(private one: Alarm, private other: Alarm) {} ring() { this.one.ring(); this.other.ring(); } }`,
  valid: {
    "a composition with a helper": {
      ...project,
      code: `
      const twice = (alarm: Alarm) => new Both(alarm, alarm);
      export const office = (): Alarm => twice(new Loud());`,
    },
  },
  invalid: {
    "a branch, a new class and an object literal, also in a helper": {
      ...project,
      code: `
      class Own implements Alarm { ring() {} }
      const quiet = (ring = () => {}): Alarm => ({ ring }); // ← behaviour
      export function office(isNight: boolean): Alarm {
        if (isNight) return quiet(); // ← branch
        return new Own(); // ← behaviour
      }`,
    },
  },
});
