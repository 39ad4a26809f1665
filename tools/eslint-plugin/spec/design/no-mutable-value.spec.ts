import { describeDesignRule } from "../examples.js";

describeDesignRule("no-mutable-value", {
  valid: {
    "a value that copies what comes in and goes out": `
      class Route {
        private readonly stops: string[];
        constructor(stops: string[]) { this.stops = [...stops]; }
        all() { return [...this.stops]; }
        via(stop: string) { return new Route([...this.stops, stop]); }
        equals(other: Route) { return this.stops.join() === other.stops.join(); }
      }`,
    "a value whose class remembers its instances": `
      class Code {
        private static readonly known = new Map<string, Code>();
        private constructor(private readonly text: string) {}
        static of(text: string) { const code = new Code(text); Code.known.set(text, code); return code; }
        equals(other: Code) { return this.text === other.text; }
      }`,
    "an object that is no value": `class Counter { count = 0; add() { this.count++; } }`,
    "a list that only the value's own code passes around": {
      exports: "Route",
      code: `
      class Stops { constructor(readonly names: string[]) {} equals(other: Stops) { return this.names.join() === other.names.join(); } }
      abstract class Way { constructor(protected readonly names: readonly string[]) {} }
      export class Route extends Way {
        private constructor(private readonly stops: string[]) { super(stops); }
        private static from(stops: string[]) { return new Route(stops); }
        static parse(text: string) { return Route.from(text.split(",")); }
        equals(other: Route) { return new Stops(this.stops).equals(new Stops(other.stops)); }
      }`,
    },
  },
  invalid: {
    "each way in which a value can change": `
      class Route {
        name = ""; // ← writable
        constructor(private readonly stops: string[]) {} // ← kept
        all() { return this.stops; } // ← leaked
        via(stop: string) { this.stops.push(stop); } // ← changed
        rename(name: string) { this.name = name; } // ← changed
        equals(other: Route) { return this.name === other.name; }
      }`,
    "a named type that has no `equals`": {
      options: { types: ["Price"] },
      code: `class Price { cents = 0; } // ← writable`,
    },
    "a change in a base class or a helper, and a cache as advice": `
      const append = (list: string[], item: string) => list.push(item);
      class Way { protected stops: string[] = []; clear() { this.stops = []; } } // ← changed
      class Route extends Way {
        #text?: string;
        via(stop: string) { append(this.stops, stop); } // ← changed
        toString() { return (this.#text ??= this.stops.join()); } // ← changed?
        equals(other: Route) { return String(this) === String(other); }
      }`,
  },
});
