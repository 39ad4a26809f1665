import { describe, expect, it } from "vitest";
import { instrumented, operator } from "../mutants/mutating.js";

describe("ArgumentSwap", () => {
  const { rewrites, describes } = operator("ArgumentSwap");

  it("should say what goes wrong", async () => {
    expect(await describes("door.label('in', 'out');")).toEqual([
      "`'in'` and `'out'` change places in the call to `door.label`",
    ]);
  });

  it.each([
    [
      "arguments that are not neighbours",
      "declare function f(a: string, b: number, c: string): void; f('a', 1, 'c');",
      "declare function f(a: string, b: number, c: string): void; f('c', 1, 'a');",
    ],
    ["a constructor's arguments", "new Date(2000, 1);", "new Date(1, 2000);"],
    [
      "a sum of strings",
      "const f = (a: string, b: string) => a + b; f('a', 'b');",
      "const f = (a: string, b: string) => a + b; f('b', 'a');",
    ],
  ])("should mutate %s", async (_, code, ...mutated) => {
    expect(await rewrites(code)).toEqual(mutated);
  });

  it.each([
    ["different types", "declare function f(a: unknown, b: unknown): void; f('a', 1);"],
    ["literals that fit one place each", "declare function f(a: 'x', b: 'y'): void; f('x', 'y');"],
    ["equal arguments", "const a = 'a'; door.label(a, a); door.label(a, 'a');"],
    [
      "symmetric built-ins",
      "Math.max(1, 2); Math.min(1, 2); Math.hypot(1, 2); Object.is(1, 2); 'abc'.substring(1, 2);",
    ],
    [
      "a symmetric function",
      "const area = (w: number, h: number) => Math.max(w, h) + w * h + Math.abs(w - h); area(1, 2);",
    ],
    ["a spread", "declare function f(...all: number[]): void; f(1, 2, ...[3]);"],
  ])("should leave alone %s", async (_, code) => {
    expect(await rewrites(code)).toEqual([]);
  });

  it("should leave alone a call that would write to another file", async () => {
    const code = "import { writeFileSync } from 'node:fs'; writeFileSync('a', 'b'); 'c'.replace('a', 'b');";

    const { mutants } = await instrumented({ "code.ts": code }, { root: import.meta.dirname });

    const swaps = mutants.filter((mutant) => mutant.operator === "ArgumentSwap");
    expect(swaps.map(({ replacement }) => replacement)).toEqual(["'c'.replace('b', 'a')"]);
  });
});

describe("WrongRecipient", () => {
  const { rewrites, describes } = operator("WrongRecipient");

  it("should say what goes wrong", async () => {
    expect(await describes("class A { a = door; b = door; f() { this.a.open(); } }")).toEqual([
      "`this.a.open()` goes to `this.b` instead",
    ]);
  });

  it.each([
    [
      "#private fields",
      "class A { #a = door; s = store; #b = door; f() { this.#b.open(); } }",
      "class A { #a = door; s = store; #b = door; f() { this.#a.open(); } }",
    ],
    [
      "a query to an optional field",
      "class A { a?: Door; b = door; f() { return this.a?.isOpen(); } }",
      "class A { a?: Door; b = door; f() { return this.b?.isOpen(); } }",
    ],
    [
      "a call whose next field is optional",
      "class A { a = door; b = door; c?: Door; f() { this.b.open(); } }",
      "class A { a = door; b = door; c?: Door; f() { this.a.open(); } }",
    ],
    [
      "callbacks",
      "class A { a!: () => void; b!: () => void; f() { this.a(); } }",
      "class A { a!: () => void; b!: () => void; f() { this.b(); } }",
    ],
  ])("should mutate %s", async (_, code, ...mutated) => {
    expect(await rewrites(code)).toEqual(mutated);
  });

  it.each([
    ["fields of different roles", "class A { a = door; b = store; f() { this.a.open(); } }"],
    ["plain data", "class A { a = ''; b = ''; c = [1]; d = [1]; f() { this.a.trim(); this.c.pop(); } }"],
    ["a field that may be missing", "class A { a = door; b?: Door; f() { this.a.open(); } }"],
    ["a field that is not set yet", "class A { a = door; b: Door; constructor() { this.a.open(); this.b = door; } }"],
    [
      "a private field of the base class",
      "class B { private b = door; } class A extends B { a = door; f() { this.a.open(); } }",
    ],
  ])("should leave alone %s", async (_, code) => {
    expect(await rewrites(code)).toEqual([]);
  });

  it("should tell roles by their messages where there are no types", async () => {
    const code =
      "class A { constructor(a, b, c) { this.a = a; this.b = b; this.c = c; } f() { this.a.go(); this.b.log(); this.c.go(); } }";
    expect(await describes(code, "code.js")).toEqual([
      "`this.a.go()` goes to `this.c` instead",
      "`this.c.go()` goes to `this.a` instead",
    ]);
  });
});

describe("NumberOffByOne", () => {
  const { rewrites, describes } = operator("NumberOffByOne");

  it("should say what goes wrong", async () => {
    expect(await describes("doors.slice(-3);")).toEqual(["`-3` becomes `-4` in `doors.slice(-3)`"]);
  });

  it.each([
    [
      "numbers in their own notation",
      "[0xff, 1_000, 0.14, 9n];",
      "[0x100, 1_000, 0.14, 9n];",
      "[0xff, 1001, 0.14, 9n];",
      "[0xff, 1_000, 1.14, 9n];",
      "[0xff, 1_000, 0.14, 10n];",
    ],
    ["a constant", "const most = 5; doors.length < most;", "const most = 6; doors.length < most;"],
    ["an argument of a generic function", "Promise.resolve(1);", "Promise.resolve(2);"],
    ["a list's index", "doors[0];", "doors[1];"],
  ])("should mutate %s", async (_, code, ...mutated) => {
    expect(await rewrites(code)).toEqual(mutated);
  });

  it.each([
    ["types, enums and keys", "type A = 1; enum B { C = 1 } ({ 1: void 0 });"],
    ["a literal type's value", "let a: 1 | 3 = 1; (b: 1 | 3) => b === 3;"],
    ["a constant that is used as a literal type", "const one = 1; let a: 1 | 3 = one;"],
    ["a tuple's last index", "(pair: [Door, Door]) => pair[1];"],
    ["the cases of a literal type", "(n: 1 | 2) => { switch (n) { case 1: case 2: } };"],
    ["a number too large to count on from", "let a = 1e21;"],
    ["the size of a comparator's answer", "doors.sort((a) => (a.isOpen() ? -2 : 1));"],
  ])("should leave alone %s", async (_, code) => {
    expect(await rewrites(code)).toEqual([]);
  });
});
