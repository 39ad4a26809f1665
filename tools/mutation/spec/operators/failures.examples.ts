import { describe, expect, it } from "vitest";
import { operator } from "../mutants/mutating.js";

describe("CleanupOnSuccessOnly", () => {
  const { rewrites, describes } = operator("CleanupOnSuccessOnly");

  it("should say what goes wrong", async () => {
    expect(await describes("try { door.open(); } finally { door.close(); }")).toEqual([
      "`door.close()` is skipped after a failure",
    ]);
  });

  it.each([
    ["a finally", "try { door.open(); } finally { door.close(); }", "{ { door.open(); } { door.close(); } }"],
    [
      "a promise's finally",
      "Promise.resolve().finally(() => door.close());",
      "Promise.resolve().then(async (value) => { await (() => door.close())(); return value; });",
    ],
    [
      "a finally after a catch",
      "try { door.open(); } catch {} finally { door.close(); }",
      "{ let failed = false; try { door.open(); } catch { failed = true;} finally { if (!failed) { door.close(); } } }",
    ],
    [
      "a finally after a return",
      "() => { try { return door.isOpen(); } finally { door.close(); } };",
      "() => { { let failed = false; try { return door.isOpen(); } catch (error) { failed = true; throw error; } finally { if (!failed) { door.close(); } } } };",
    ],
  ])("should mutate %s", async (_, code, ...mutated) => {
    expect(await rewrites(code)).toEqual(mutated);
  });

  it.each([
    ["a promise that can no longer fail", "Promise.resolve().catch(() => {}).finally(() => door.close());"],
    ["an empty finally", "try { door.open(); } finally {}"],
    ["a try that can't fail", "let a; try { a = 1; } finally { door.close(); }"],
    [
      "a finally that later code needs",
      "() => { let a: Door; try { door.open(); } catch {} finally { a = door; } a.open(); };",
    ],
  ])("should leave alone %s", async (_, code) => {
    expect(await rewrites(code)).toEqual([]);
  });
});

describe("ErrorSwallowed", () => {
  const { rewrites, describes } = operator("ErrorSwallowed");

  it("should say what goes wrong", async () => {
    expect(await describes("try { door.open(); } catch (error) { throw error; }")).toEqual([
      "the error is swallowed, not passed on by `throw error`",
    ]);
  });

  it.each([
    [
      "a wrapped error",
      "() => { try { door.open(); } catch { throw new Error(); } };",
      "() => { try { door.open(); } catch {  } };",
    ],
    [
      "a throw that narrows a type",
      "() => { try { door.open(); } catch (e) { if (!(e instanceof Error)) throw e; e.name; } };",
      "() => { try { door.open(); } catch (e) { if (!(e instanceof Error)) return; e.name; } };",
    ],
    [
      "a function that must answer",
      "(): boolean => { try { return door.isOpen(); } catch (e) { throw e; } };",
      "(): boolean => { try { return door.isOpen(); } catch (e) { return undefined as never; } };",
    ],
    [
      "a promise's handler",
      "store.save('a').catch((e) => { throw e; });",
      "store.save('a').catch((e) => { return undefined as never; });",
    ],
  ])("should mutate %s", async (_, code, ...mutated) => {
    expect(await rewrites(code)).toEqual(mutated);
  });

  it.each([
    ["a throw outside a catch", "() => { try { throw new Error(); } finally {} };"],
    ["a function that the catch only defines", "try { door.open(); } catch (e) { () => { throw e; }; }"],
  ])("should leave alone %s", async (_, code) => {
    expect(await rewrites(code)).toEqual([]);
  });
});

describe("AwaitRemoval", () => {
  const { rewrites, describes } = operator("AwaitRemoval");

  it("should say what goes wrong", async () => {
    expect(await describes("await store.save('a');")).toEqual(["`store.save('a')` is not awaited"]);
  });

  it.each([
    ["an optional call in a branch", "if (ready) await store?.save('a');", "if (ready) void store?.save('a');"],
    [
      "a return from a try",
      "async () => { try { return await store.count(); } catch {} };",
      "async () => { try { return store.count(); } catch {} };",
    ],
  ])("should mutate %s", async (_, code, ...mutated) => {
    expect(await rewrites(code)).toEqual(mutated);
  });

  it.each([
    ["an answer that is used", "const n = await store.count();"],
    ["a plain return", "async () => { return await store.count(); };"],
    ["what is no promise", "await door.open(); await Promise.resolve();"],
  ])("should leave alone %s", async (_, code) => {
    expect(await rewrites(code)).toEqual([]);
  });
});
