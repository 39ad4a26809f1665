import { describe, expect, it } from "vitest";
import { operator } from "../mutants/mutating.js";

describe("FirstOnly", () => {
  const { rewrites, describes } = operator("FirstOnly");

  it("should say what goes wrong", async () => {
    expect(await describes("for (const it of doors) it.open();")).toEqual([
      "the loop over `doors` stops after its first element",
    ]);
  });

  it.each([
    ["a loop", "for (const it of doors) { it.open(); }", "for (const it of doors) { it.open(); break; }"],
    [
      "a loop that continues",
      "for (const it of doors) { if (ready) continue; it.open(); }",
      "for (const it of doors) { if (ready) break; it.open(); break; }",
    ],
    ["a while loop", "while (door.isOpen()) door.close();", "while (door.isOpen()) { door.close(); break; }"],
    ["a forEach", "doors.forEach((it) => it.open());", "doors.slice(0, 1).forEach((it) => it.open());"],
  ])("should mutate %s", async (_, code, ...mutated) => {
    expect(await rewrites(code)).toEqual(mutated);
  });

  it.each([
    ["a loop that never comes round", "function f() { for (const it of doors) return it; }"],
    ["a list of one", "for (const it of [door]) it.open(); [door].forEach((it) => it.open());"],
    ["a loop whose end proves a type", "(a?: Door) => { while (!a) a = doors.pop(); a.open(); };"],
  ])("should leave alone %s", async (_, code) => {
    expect(await rewrites(code)).toEqual([]);
  });
});

describe("StopOnError", () => {
  const { rewrites, describes } = operator("StopOnError");

  it("should say what goes wrong", async () => {
    expect(await describes("for (const it of doors) try { it.open(); } catch {}")).toEqual([
      "the loop over `doors` gives up after a failure",
    ]);
  });

  it.each([
    [
      "a catch that goes on",
      "for (const it of doors) try { it.open(); } catch { it.close(); }",
      "for (const it of doors) try { it.open(); } catch { it.close(); break; }",
    ],
    [
      "a catch that continues",
      "for (const it of doors) try { it.open(); } catch { continue; }",
      "for (const it of doors) try { it.open(); } catch { break; }",
    ],
    [
      "a catch in a forEach",
      "doors.forEach((it) => { try { it.open(); } catch {} });",
      "{ let stopped = false; doors.forEach((it) => { if (stopped) return; try { it.open(); } catch { stopped = true;} }); }",
    ],
  ])("should mutate %s", async (_, code, ...mutated) => {
    expect(await rewrites(code)).toEqual(mutated);
  });

  it.each([
    ["a catch around the loop", "try { for (const it of doors) it.open(); } catch {}"],
    ["a catch that already gives up", "for (const it of doors) try { it.open(); } catch (error) { throw error; }"],
    ["a function that the loop only defines", "for (const it of doors) () => { try { it.open(); } catch {} };"],
    [
      "a retry whose end proves a type",
      "function f(): boolean { while (true) try { return door.isOpen(); } catch {} }",
    ],
  ])("should leave alone %s", async (_, code) => {
    expect(await rewrites(code)).toEqual([]);
  });
});
