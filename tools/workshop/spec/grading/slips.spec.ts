import { describe, expect, it } from "vitest";
import { fingerprintOf, withCopiesNamed } from "../../src/grading/copies.js";
import { slipsIn, withoutOnly } from "../../src/grading/slips.js";

const file = "spec/a.spec.ts";

describe("`.only`", () => {
  it.each([
    ['it.only("a", f); describe.only("b", f);', 'it("a", f); describe("b", f);'],
    ['test.concurrent.only.each(rows)("a", f);', 'test.concurrent.each(rows)("a", f);'],
    ['it("a", { only: true }, () => {});', 'it("a", {  }, () => {});'],
  ])("should be taken out of %s", (text, left) => {
    expect(withoutOnly({ [file]: text })).toEqual({ [file]: left });
  });

  it.each(["// it.only(", 'it("it.only", f);', "expect(rules).toEqual({ only: true });", "unit.only()"])(
    "should not be seen in %s",
    (text) => {
      expect(withoutOnly({ [file]: text })).toEqual({ [file]: text });
      expect(slipsIn({ [file]: text }, { state: "attempted", checks: [] })).toEqual([]);
    },
  );
});

describe("the same work", () => {
  it("should be known through comments and formatting, and not through other strings", () => {
    const print = (text) => fingerprintOf({ [file]: text });

    expect(print("// By Bob\nget( 'http://a' )")).toBe(print('get("http://a"); /* Ann */'));
    expect(print('get("http://a")')).not.toBe(print('get("http://b")'));
  });

  it("should be named for strangers, and not for partners", () => {
    const person = (id, folder) => ({ id, folder, exercises: [{ fingerprint: "same" }] });

    const named = withCopiesNamed([person("ann", "pair"), person("bob", "pair"), person("eve", "eve")]);

    expect(named.map(({ exercises }) => exercises[0].sameAs)).toEqual([["eve"], ["eve"], ["ann", "bob"]]);
  });
});
