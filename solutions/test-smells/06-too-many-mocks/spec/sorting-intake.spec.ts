import { Any, expectConversation, mock, throwing } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import type { Offer } from "../src/given/offer.js";
import type { Products, RejectReason, Rejects } from "../src/given/services.js";
import { type OfferRules, SortingIntake } from "../src/sorting-intake.js";
import { anyOffer, streamOf } from "./offers.js";

describe("SortingIntake", () => {
  it("should save or reject each offer, as the rules say", async () => {
    // GIVEN
    const [bad, good, reason] = [anyOffer(), anyOffer(), anyReason()];
    const [products, rejects] = [mock<Products>("products"), mock<Rejects>("rejects")];

    // WHEN
    await new SortingIntake(rulesAgainst(bad, reason), products, rejects).take(streamOf(bad, good));

    // THEN
    expectConversation(products, rejects).toBe(() => {
      rejects.add(bad, reason);
      products.save(good);
    });
  });

  it("should count what it saves and rejects", async () => {
    // GIVEN
    const bad = anyOffer();
    const intake = new SortingIntake(rulesAgainst(bad, anyReason()), Any.role(), Any.role());

    // WHEN
    const totals = await intake.take(streamOf(anyOffer(), bad, anyOffer()));

    // THEN
    expect(totals).toEqual({ saved: 2, rejected: 1 });
  });

  it("should fail when an offer can be neither saved nor rejected", async () => {
    // GIVEN
    const [bad, failure] = [anyOffer(), Any.error()];
    const [products, rejects] = [{ save: throwing(failure) }, { add: throwing(failure) }];
    const intake = new SortingIntake(rulesAgainst(bad, anyReason()), products, rejects);

    // WHEN, THEN
    await expect(intake.take(streamOf(anyOffer()))).rejects.toBe(failure);
    await expect(intake.take(streamOf(bad))).rejects.toBe(failure);
  });
});

function anyReason() {
  return Any.of("price", "category");
}

function rulesAgainst(offer: Offer, reason: RejectReason) {
  const rules = mock<OfferRules>("rules");
  rules.reasonToReject.calledWith(offer).mockReturnValue(reason);
  return rules;
}
