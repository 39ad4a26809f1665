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
    "a factory that picks a closure from data": `
      function ringerFor(row: { type: string }, bell: Alarm) { return row.type === "loud" ? () => bell.ring() : () => {}; }`,
    "a value that checks its own class": `class Id { equals(other: unknown) { return other instanceof Id; } }`,
    "a type that is not named": {
      options: { types: ["Door"] },
      code: `
      function test(alarm: Alarm) { if (alarm instanceof Loud) alarm.ring(); }`,
    },
    "a factory's type guard in another file, and its table of makers": {
      exports: "alarmFor",
      files: { "src/rows.ts": `export const isLoud = (row: { type: string }) => row.type === "loud";` },
      code: `
      const isKnown = (type: string) => ["loud", "silent"].includes(type);
      const makers = [{ fits: (row: { type: string }) => row.type === "loud", make: () => new Loud() }];
      export function alarmFor(row: { type: string }): Alarm {
        return (isKnown(row.type) && makers.find((maker) => maker.fits(row))?.make()) || new Silent();
      }`,
    },
    "a factory that picks one of several object literals": `
      function bellFor(row: { type: string }) { return row.type === "loud" ? { ring() {} } : { ring() { throw row; } }; }`,
    "a factory whose one product leaves the work to what it looked up": `
      const RINGS = new Map([["loud", () => {}]]);
      function bellFor(row: { type: string }) { const own = RINGS.get(row.type); return { ring() { if (!own) throw row; own(); } }; }`,
    "fields that are worked out from each other": `
      class Knot { a: boolean; b: boolean; constructor() { this.a = this.c() === true; this.b = this.a === false; } c(): boolean { return this.b === true; } }`,
    "a state that changes": `
      class Door { private state = "shut"; open() { this.state = "open"; } pass() { if (this.state === "open") this.open(); } }
      class Lamp { constructor(private isOn: boolean) {} flip() { this.isOn = this.isOn ? false : true; } }
      const lamps = [new Lamp(true), new Lamp(false)];`,
    "a helper that is told what to check": `
      function check(text: string, kind: "file" | "folder", mayBeEmpty: boolean) { if (kind === "file" && !mayBeEmpty) throw text; }
      class Copy { run(from: string, to: string) { check(from, "file", false); check(to, "folder", true); } }`,
    "a private result that is read at once": {
      exports: "Panel",
      code: `
      type Attempt = { kind: "rang" } | { kind: "failed"; why: unknown };
      function attempt(alarm: Alarm): Attempt { try { alarm.ring(); return { kind: "rang" }; } catch (why) { return { kind: "failed", why }; } }
      export class Panel { test(alarm: Alarm) { const result = attempt(alarm); if (result.kind === "failed") throw result.why; } }`,
    },
    "a helper of `equals`": `
      const isSameKind = (one: object, other: object) => one.constructor === other.constructor;
      class Id { equals(other: object) { return isSameKind(this, other); } }`,
  },
  invalid: {
    "a helper of a method that forwards to a function of the same name": {
      exports: "create",
      files: { "src/given/row.ts": `export interface Row { kind: string }` },
      code: `
      import type { Row } from "./given/row.js";
      function check(row: Row, alarm: Alarm) { if (row.kind === "loud") alarm.ring(); } // ← switched
      export function create(alarm: Alarm) { return { check: (row: Row) => check(row, alarm) }; }`,
    },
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
    "a factory whose one product branches, as a literal, in closures or through a helper": `
      type Row = { type: string };
      const inLiteral = (row: Row) => ({ ring() { if (row.type === "loud") throw row; } }); // ← switched
      function inClosure(row: Row) {
        const isLoud = row.type === "loud";
        const ring = () => { if (isLoud) throw row; }; // ← flagged
        return { ring };
      }
      function inVariable(row: Row) {
        let volume = "low";
        if (row.type === "loud") volume = "high";
        return { ring() { if (volume === "high") throw row; } }; // ← flagged
      }
      const ringFor = (row: Row) => ({ loud: 9, silent: 0 })[row.type]; // ← switched
      const inHelper = (row: Row) => ({ ring() { ringFor(row); } });`,
    "a word, an enum or a flag that each subclass gives to its base class": `
      enum Hours { Day, Night }
      class Bell {
        protected isShrill = false;
        constructor(private sound: string, private how: { hours: Hours }, private horn?: Alarm) {}
        protected repeats() { return false; }
        ring() {
          if (this.sound === "ding") return; // ← flagged
          if (this.how.hours === Hours.Day) return; // ← flagged
          if (this.isShrill) return; // ← flagged
          if (!this.repeats()) return; // ← flagged
          if (this.horn) return; // ← flagged
        }
      }
      class DayBell extends Bell { constructor() { super("ding", { hours: Hours.Day }); } }
      class NightBell extends Bell {
        protected isShrill = true;
        constructor(horn: Alarm) { super("dong", { hours: Hours.Night }, horn); }
        protected repeats() { return true; }
      }`,
    "a field that only one subclass's data has": `
      class Worker { constructor(private file: { pay: number; score?: number }) {} raise() { if (this.file.score !== undefined) return; } } // ← flagged
      class Regular extends Worker { constructor(file: { pay: number }) { super(file); } }
      class Hired extends Worker { constructor(file: { pay: number; score: number }) { super(file); } }`,
    "a flag in a closure, and a tag that is kept under another name": `
      const bell = (isLoud: boolean) => ({ ring: () => console.log(isLoud ? 9 : 0) }); // ← flagged
      const bells = [bell(true), bell(false)];
      class AnyBell { constructor(private what: string) {} ring() { if (this.what.startsWith("l")) return; } } // ← switched
      const bellFor = (row: { type: string }) => new AnyBell(row.type);`,
    "a shared function that each class tells who it is": `
      function sound(who: string) { if (who === "horn") return; } // ← switched
      class Horn { ring() { sound("horn"); } }
      class Gong { ring() { sound("gong"); } }`,
    "a tag that is turned into something else and kept": `
      class AnyBell {
        constructor(private index: number, private word: string) {}
        ring() {
          if (this.index === 0) return; // ← flagged
          if (this.word === "LOUD") return; // ← switched
        }
      }
      const bellFor = (row: { type: string }) => new AnyBell(["loud"].indexOf(row.type), row.type.toUpperCase());`,
    "a static flag, and a boolean that each class passes, as advice": `
      function sound(isHorn: boolean) { if (isHorn) return; } // ← switched?
      class Gong { static isHorn = false; ring() { sound(false); } stop() { if ((this.constructor as typeof Gong).isHorn) return; } } // ← flagged
      class Horn extends Gong { static isHorn = true; ring() { sound(true); } }`,
    "a name that each object of a role answers with a constant": `
      interface Codec { name: string; encode(): void }
      class Plain implements Codec { name = "plain"; encode() {} }
      const zipped: Codec = { name: "zip", encode() {} };
      function send(codec: Codec) { if (codec.name === "zip") codec.encode(); } // ← switched`,
    "a flag among a private value's data, as advice": {
      exports: "Route",
      code: `
      class Steps { constructor(private readonly isRound: boolean) {} text() { return this.isRound ? "o" : "-"; } } // ← flagged?
      export class Route { toString() { return new Steps(true).text() + new Steps(false).text(); } }`,
    },
  },
});
