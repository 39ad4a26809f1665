import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { ShopRules } from "../src/shop-rules.js";
import { anyOffer } from "./offers.js";

describe("ShopRules", () => {
  it("should accept an offer for one cent in a category that exists", () => {
    const offer = anyOffer({ cents: 1 });

    expect(rulesWithCategory(offer.category).reasonToReject(offer)).toBeUndefined();
  });

  it.each([0, -1])("should reject an offer for %i cents for its price, before its category", (cents) => {
    expect(rulesWithCategory(Any.string()).reasonToReject(anyOffer({ cents }))).toBe("price");
  });

  it("should reject an offer in a category that does not exist", () => {
    expect(rulesWithCategory(Any.string()).reasonToReject(anyOffer())).toBe("category");
  });
});

function rulesWithCategory(existing: string) {
  return new ShopRules({ exists: (category) => category === existing });
}
