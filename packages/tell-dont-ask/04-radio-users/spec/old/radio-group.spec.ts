import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import type { Pager } from "../../src/index.js";
import { RadioGroup } from "../../src/old/radio-group.js";
import { RadioSet } from "../../src/old/radio-set.js";

describe("RadioGroup", () => {
  it("should page a user once, however many radios they have", () => {
    // GIVEN
    const pager = mock<Pager>("pager");
    const [user, text] = [Any.string(), Any.string()];
    const group = new RadioGroup([new RadioSet(user), new RadioSet(user)], pager);

    // WHEN
    group.alert(text);

    // THEN
    expectConversation(pager).toBe(() => {
      pager.page(user, text);
    });
  });

  it("should not reach an owner who has lent their radio", () => {
    // GIVEN
    const [owner, borrower] = [Any.string(), Any.string()];
    const radio = new RadioSet(owner);
    radio.lendTo(borrower);

    // WHEN
    const unreachable = new RadioGroup([radio], Any.role<Pager>()).unreachableOf([owner, borrower]);

    // THEN
    expect(unreachable).toEqual([owner]);
  });
});
