import { describeDesignRule } from "../examples.js";

describeDesignRule("no-type-switch", {
  prelude: `
      interface Alarm { kind: "loud" | "silent"; ring(): void }
      class Loud implements Alarm { kind = "loud" as const; ring() {} isLoud() { return true; } }
      class Silent implements Alarm { kind = "silent" as const; ring() {} isLoud() { return false; } }`,
  valid: {
    "an object that happens to be called a type": `
      const isKnown = (known: object[], type: object) => known.includes(type);`,
    "telling errors apart": `
      class Refusal extends Error {}
      const isRefusal = (error: unknown) => error instanceof Refusal;`,
    "a factory that picks a class from data": `
      function alarmFor(row: { type: string }): Alarm { return row.type === "loud" ? new Loud() : new Silent(); }`,
    "a value that checks its own class": `class Id { equals(other: unknown) { return other instanceof Id; } }`,
    "a type that is not named": {
      options: { types: ["Door"] },
      code: `
      function test(alarm: Alarm) { if (alarm instanceof Loud) alarm.ring(); }`,
    },
  },
  invalid: {
    "a tag that is passed on its own": `
      const volumeOf = (kind: Alarm["kind"]) => (kind === "loud" ? 9 : 0); // ← switched`,
    "each way to ask for a type": `
      function test(alarm: Alarm, either: Loud | Silent, volumes: Record<string, number>) {
        if (alarm instanceof Loud) alarm.ring(); // ← switched
        if (alarm.kind === "loud") alarm.ring(); // ← switched
        switch (alarm.kind) { case "loud": alarm.ring(); } // ← switched
        if ("isLoud" in alarm) alarm.ring(); // ← switched
        if (alarm.constructor === Loud) alarm.ring(); // ← switched
        if (either.isLoud()) either.ring(); // ← switched
        console.log(volumes[alarm.kind]); // ← switched
      }`,
    "a tag under another name": `
      type Shape = { is: "dot" } | { is: "line"; length: number };
      const size = (shape: Shape) => (shape.is === "line" ? shape.length : 0); // ← switched`,
  },
});
