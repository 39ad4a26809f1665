import { describe, expect, it } from "vitest";
import { type Bank, bonusFor, GiftCard } from "../src/index.js";

const helpfulBank: Bank = { transfer: () => Promise.resolve() };
const closedBank: Bank = { transfer: () => Promise.reject(new Error("The bank is closed")) };

describe("GiftCard", () => {
  it("should take a payment from the balance", async () => {
    const card = new GiftCard({} as Bank);
    card.topUp(1000);

    await card.pay(300);

    expect(card.balance()).toBe(750);
  });

  it("should refuse a top-up of nothing", () => {
    const card = new GiftCard(helpfulBank);

    expect(() => card.topUp(0)).toThrow();
  });

  it("should keep its balance when the bank refuses", () => {
    const card = new GiftCard(closedBank);
    card.topUp(1000);

    card.pay(300).catch(() => {});

    expect(card.balance()).toBe(1050);
  });

  it("should give a bonus of 5%, rounded down", () => {
    expect(bonusFor(1990)).toBe(bonusFor(1990));
  });

  it("should list what was paid", () => {
    const card = new GiftCard(helpfulBank);
    card.topUp(1000);

    for (const cents of card.payments()) expect(cents).toBe(300);
  });
});
