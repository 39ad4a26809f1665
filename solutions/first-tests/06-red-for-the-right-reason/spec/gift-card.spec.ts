import { Any, expectConversation, mock, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Bank, bonusFor, GiftCard, NotEnoughMoney } from "../src/index.js";

const helpfulBank: Bank = { transfer: () => Promise.resolve() };

function aCardWithMoney(bank: Bank = helpfulBank): GiftCard {
  const card = new GiftCard(bank);
  card.topUp(Any.integer({ min: 1000, max: 9000 }));
  return card;
}

const aSmallAmount = (): number => Any.integer({ min: 1, max: 400 });

describe("bonusFor", () => {
  it.each([
    [2000, 100],
    [1999, 99],
    [19, 0],
  ])("should give 5 in a hundred of %i, rounded down to %i (rule 2)", (cents, bonus) => {
    expect(bonusFor(cents)).toBe(bonus);
  });
});

describe("GiftCard", () => {
  it("should start empty (rule 1)", () => {
    expect(new GiftCard(helpfulBank).balance()).toBe(0);
  });

  it.each([
    [1, 1],
    [2000, 2100],
  ])("should add a top-up of %i and its bonus, which makes %i (rule 2)", (cents, added) => {
    const card = aCardWithMoney();
    const before = card.balance();

    card.topUp(cents);

    expect(card.balance()).toBe(before + added);
  });

  it.each([0, -1])("should refuse a top-up of %i (rule 3)", (cents) => {
    const card = aCardWithMoney();
    const before = card.balance();

    const error = thrownBy(() => card.topUp(cents));

    expect(error).toBeInstanceOf(RangeError);
    expect(card.balance()).toBe(before);
  });

  it("should pay through the bank (rule 4)", async () => {
    const bank = mock<Bank>("bank");
    const card = aCardWithMoney(bank);
    const [before, cents] = [card.balance(), aSmallAmount()];

    await card.pay(cents);

    expectConversation(bank).toBe(() => void bank.transfer(cents));
    expect(card.balance()).toBe(before - cents);
  });

  it("should keep the money until the bank has transferred it (rule 4)", () => {
    const card = aCardWithMoney({ transfer: () => new Promise(() => {}) });
    const before = card.balance();

    void card.pay(aSmallAmount());

    expect(card.balance()).toBe(before);
  });

  it("should pay out its whole balance (rules 4, 5)", async () => {
    const card = aCardWithMoney();

    await card.pay(card.balance());

    expect(card.balance()).toBe(0);
  });

  it("should refuse to pay one cent more than its balance (rule 5)", async () => {
    const bank = mock<Bank>("bank");
    const card = aCardWithMoney(bank);
    const before = card.balance();

    await expect(card.pay(before + 1)).rejects.toBeInstanceOf(NotEnoughMoney);

    expectConversation(bank).toBeSilent();
    expect(card.balance()).toBe(before);
  });

  it("should keep its balance when the bank refuses (rule 6)", async () => {
    const failure = Any.error();
    const card = aCardWithMoney({ transfer: () => Promise.reject(failure) });
    const before = card.balance();

    await expect(card.pay(aSmallAmount())).rejects.toBe(failure);

    expect(card.balance()).toBe(before);
  });

  it("should list what was paid, oldest first (rule 7)", async () => {
    const card = aCardWithMoney();
    const [first, second] = [aSmallAmount(), aSmallAmount()];

    await card.pay(first);
    await card.pay(second);

    expect(card.payments()).toEqual([first, second]);
  });

  it("should not list a payment that the bank refused (rule 7)", async () => {
    const card = aCardWithMoney({ transfer: () => Promise.reject(Any.error()) });

    await Promise.allSettled([card.pay(aSmallAmount())]);

    expect(card.payments()).toEqual([]);
  });
});
