import { describe, expect, it } from "vitest";
import { structureOf } from "../../src/structure/structure-of.js";

function wordsFor(files) {
  const { parts, relations } = structureOf({ root: "/work", files, packagesFrom: [] });
  return {
    parts: parts.map(({ name, kind, isGiven }) => `${isGiven ? "given " : ""}${kind} ${name}`),
    relations: relations.map(({ from, to, kind, messages }) =>
      [parts[from].name, kind, parts[to].name, ...messages].join(" "),
    ),
  };
}

describe("the structure of a design", () => {
  it("should have classes, the roles that they call, and who plays those, with `implements` or without", () => {
    const { parts, relations } = wordsFor({
      "src/given/bell.ts": "export class Bell { ring() {} } export class Unused {}",
      "src/index.ts": `import { Bell } from "./given/bell.js";
        interface Visit { name: string }
        interface Alert { raise(visit: Visit): void; clear(): void }
        class Door { constructor(private alerts: Alert[]) {} knock(visit: Visit) { for (const each of this.alerts) { each.raise(visit); each.clear(); } } }
        class Lamp implements Alert { raise() { this.clear(); } clear() {} }
        class Chime { constructor(private bell: Bell) {} raise() { this.bell.ring(); } clear() {} }
        export function house(bell: Bell) { return new Door([new Chime(bell)]); }`,
    });

    expect(parts).toEqual([
      "given class Bell",
      "role Alert",
      "class Door",
      "class Lamp",
      "class Chime",
      "function house",
    ]);
    expect(relations.toSorted()).toEqual([
      "Chime calls Bell ring",
      "Chime plays Alert",
      "Door calls Alert raise clear",
      "Lamp plays Alert",
      "house creates Chime",
      "house creates Door",
    ]);
  });

  it("should treat closures and the types of functions alike", () => {
    const { parts, relations } = wordsFor({
      "src/index.ts": `type Tell = (text: string) => void;
        const limit = 3;
        const loudly = (): Tell => (text) => void text.toUpperCase();
        const door = (tell: Tell, now: () => number) => ({ knock: () => tell(String(now() + limit)) });
        export const house = () => door(loudly(), () => 0);`,
    });

    expect(parts).toEqual(["role Tell", "function loudly", "function door", "role now", "function house"]);
    expect(relations.toSorted()).toEqual([
      "door calls Tell",
      "door calls now",
      "house calls door",
      "house calls loudly",
      "house plays now",
      "loudly plays Tell",
    ]);
  });

  it("should show what it can of code that does not compile", () => {
    expect(wordsFor({ "src/index.ts": "class Door { knock( { missing.call(new Gone( }" }).parts).toEqual([
      "class Door",
    ]);
  });
});
