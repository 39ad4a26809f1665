import { describe, expect, it } from "vitest";
import { operator } from "../mutants/mutating.js";

describe("CallRemoval", () => {
  const { rewrites, describes } = operator("CallRemoval");

  it("should say what goes wrong", async () => {
    expect(await describes("door.open();")).toEqual(["`door.open()` is never called"]);
  });

  it.each([
    ["an awaited call", "await store.save('a');", ""],
    ["an optional call in a branch", "if (ready) door?.open();", "if (ready) {}"],
    [
      "a #private call",
      "class A { a() { this.#b(); } #b() { throw 'no'; } }",
      "class A { a() {  } #b() { throw 'no'; } }",
    ],
    ["a call behind &&", "ready && door.open();", "ready && undefined;"],
    ["a callback's one call", "doors.forEach((it) => it.open());", "doors.forEach((it) => undefined);"],
    [
      "a promise that is handed on",
      "const f = (): Promise<void> => store.save('a');",
      "const f = (): Promise<void> => Promise.resolve();",
    ],
  ])("should mutate %s", async (_, code, ...mutated) => {
    expect(await rewrites(code)).toEqual(mutated);
  });

  it.each([
    ["a query", "const open = () => door.isOpen();"],
    ["super()", "class A extends Error { constructor() { super(); } }"],
    ["an assertion", "declare function sure(a: unknown): asserts a; sure(ready);"],
    ["a call that never returns", "declare function fail(): never; fail();"],
    ["a call whose assignment later code needs", "() => { let a: string; store.save((a = 'a')); return a; };"],
    ["a function that does nothing", "function idle() {} idle();"],
  ])("should leave alone %s", async (_, code) => {
    expect(await rewrites(code)).toEqual([]);
  });
});

describe("CallRepeat", () => {
  const { rewrites, describes } = operator("CallRepeat");

  it("should say what goes wrong", async () => {
    expect(await describes("door.open();")).toEqual(["`door.open()` is called twice"]);
  });

  it.each([
    ["an awaited call", "await store.save('a');", "await store.save('a'); await store.save('a');"],
    [
      "a loop's one statement",
      "for (const it of doors) it.open();",
      "for (const it of doors) { it.open(); it.open(); }",
    ],
    ["a callback's one call", "doors.forEach((it) => it.open());", "doors.forEach((it) => (it.open(), it.open()));"],
    ["a push", "doors.push(door);", "doors.push(door); doors.push(door);"],
    [
      "a toggle",
      "let on = true; function flip() { if (on) on = false; else on = true; } flip();",
      "let on = true; function flip() { if (on) on = false; else on = true; } flip(); flip();",
    ],
    [
      "a message that ends something",
      "(a: { dispose(): void }) => a.dispose();",
      "(a: { dispose(): void }) => (a.dispose(), a.dispose());",
    ],
    ["a counter", "let n = 0; function up() { n += 1; } up();", "let n = 0; function up() { n += 1; } up(); up();"],
    [
      "a collaborator whose type is a class",
      "class B { on = false; go() { this.on = true; } } (b: B) => b.go();",
      "class B { on = false; go() { this.on = true; } } (b: B) => (b.go(), b.go());",
    ],
    [
      "an add that is not a Set's",
      "(sum: { add(): void }) => sum.add();",
      "(sum: { add(): void }) => (sum.add(), sum.add());",
    ],
  ])("should mutate %s", async (_, code, ...mutated) => {
    expect(await rewrites(code)).toEqual(mutated);
  });

  it.each([
    [
      "what a collection takes once",
      "const s = new Set(), m = new Map(); s.add(1); s.delete(1); m.set(1, 2); m.clear(); doors.sort();",
    ],
    ["Object.assign and its like", "Object.assign(door, {}); Object.freeze(door);"],
    ["settling a promise", "new Promise((resolve, reject) => { resolve(1); reject(); });"],
    ["a resolve that was kept for later", "(all: ((a: 1) => void)[]) => { for (const resolve of all) resolve(1); };"],
    ["unsubscribing", "(unsubscribe: () => void) => unsubscribe();"],
    ["ending the process", "declare const process: { exit(code: number): void }; process.exit(1);"],
    ["a timer for the console", "console.time('a');"],
    ["a push to a list of its own", "function f() { const seen = { a: [1] }; seen.a.push(2); return seen; }"],
    [
      "a function that clears what it checks",
      "let timer: number | undefined; function halt() { if (timer) { clearTimeout(timer); timer = undefined; } } halt();",
    ],
    ["a guard", "function check() { if (!door.isOpen()) throw new Error('shut'); } check();"],
    ["a setter of its own", "class A { #n = 0; a() { this.#set(1); } #set(n: number) { this.#n = n; } }"],
    ["a wrapper of Set.add", "const s = new Set(); const note = (it: Door) => { s.add(it); }; note(door);"],
    [
      "a method that runs once",
      "class A { done = false; a() { this.end(); } end() { if (this.done) return; this.done = true; const it = store.count(); } }",
    ],
  ])("should leave alone %s", async (_, code) => {
    expect(await rewrites(code)).toEqual([]);
  });
});

describe("CallOrder", () => {
  const { rewrites, describes } = operator("CallOrder");

  it("should say what goes wrong", async () => {
    expect(await describes("door.open(); door.close();")).toEqual(["`door.close()` comes before `door.open()`"]);
  });

  it.each([
    [
      "each pair of neighbours",
      "door.open(); await store.save('a'); door.close();",
      "await store.save('a'); door.open(); door.close();",
      "door.open(); door.close(); await store.save('a');",
    ],
    [
      "two pushes to one list",
      "const a = ['']; a.push('b'); a.push('c');",
      "const a = ['']; a.push('c'); a.push('b');",
    ],
    [
      "a guard and what it guards",
      "const check = () => { if (!ready) throw 'no'; }; check(); door.open();",
      "const check = () => { if (!ready) throw 'no'; }; door.open(); check();",
    ],
    [
      "a change and a message that shows it",
      "const a = ['']; a.pop(); door.label(a.join(), '');",
      "const a = ['']; door.label(a.join(), ''); a.pop();",
    ],
  ])("should mutate %s", async (_, code, ...mutated) => {
    expect(await rewrites(code)).toEqual(mutated);
  });

  it.each([
    ["the same call twice", "door.open(); door.open();"],
    ["calls with something between them", "door.open(); const a = 1; door.close();"],
    ["changes to different collections", "const a = [1], b = new Set(); a.push(1); b.add(1);"],
    ["two ends of subscriptions", "(unsubA: () => void, unsubB: () => void) => { unsubA(); unsubB(); };"],
    ["two adds to one set", "const a = new Set(); a.add(1); a.add(2);"],
    ["a change that the message can't see", "const a = [1]; a.push(1); door.open();"],
    [
      "a call that needs the other's assignment",
      "function f() { let a: string; store.save((a = 'a')); store.save(a); }",
    ],
  ])("should leave alone %s", async (_, code) => {
    expect(await rewrites(code)).toEqual([]);
  });
});
