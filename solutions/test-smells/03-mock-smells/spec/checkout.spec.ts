import { Any, expectConversation, mock, type RoleMock, throwing, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import {
  Basket,
  Checkout,
  type Line,
  Money,
  type Payments,
  type PriceList,
  type Receipts,
  type Warehouse,
} from "../src/index.js";

describe("Checkout", () => {
  it("should charge for each line's quantity at its product's price (rule 1)", () => {
    // GIVEN
    const prices = mock<PriceList>("prices");
    const payments = mock<Payments>("payments");
    const customer = Any.string();
    prices.priceOf.calledWith("kettle").mockReturnValue(Money.cents(4000));
    prices.priceOf.calledWith("cup").mockReturnValue(Money.cents(350));
    const basket = aBasketOf({ product: "kettle", quantity: 2 }, { product: "cup", quantity: 6 });

    // WHEN
    aCheckout({ prices, payments }).place(customer, basket, aLiveSignal());

    // THEN
    expect(payments.charge).toHaveBeenCalledExactlyOnceWith(customer, Money.cents(2 * 4000 + 6 * 350));
  });

  it.each([
    { goods: 4999, delivery: 490 },
    { goods: 5000, delivery: 0 },
  ])("should add $delivery cents for delivery to goods worth $goods (rule 2)", ({ goods, delivery }) => {
    // GIVEN
    const payments = mock<Payments>("payments");
    const customer = Any.string();

    // WHEN
    aCheckout({ prices: everythingAt(goods), payments }).place(customer, aBasketOfOneItem(), aLiveSignal());

    // THEN
    expect(payments.charge).toHaveBeenCalledWith(customer, Money.cents(goods + delivery));
  });

  it("should ship all the lines to the customer (rule 3)", () => {
    // GIVEN
    const warehouse = mock<Warehouse>("warehouse");
    const customer = Any.string();
    const lines = Any.arrayOf(() => ({ product: Any.string(), quantity: Any.integer() }));

    // WHEN
    aCheckout({ warehouse }).place(customer, aBasketOf(...lines), aLiveSignal());

    // THEN
    expect(warehouse.ship).toHaveBeenCalledExactlyOnceWith(customer, lines);
  });

  it("should send a receipt for what it charged, delivery included (rule 4)", () => {
    // GIVEN
    const payments = mock<Payments>("payments");
    const receipts = mock<Receipts>("receipts");
    const customer = Any.string();

    // WHEN
    aCheckout({ prices: everythingAt(100), payments, receipts }).place(customer, aBasketOfOneItem(), aLiveSignal());

    // THEN
    expect(receipts.send).toHaveBeenCalledExactlyOnceWith(customer, amountChargedBy(payments));
  });

  it("should go no further, and rethrow, when the charge fails (rules 3, 5)", () => {
    // GIVEN
    const payments = mock<Payments>("payments");
    const warehouse = mock<Warehouse>("warehouse");
    const receipts = mock<Receipts>("receipts");
    const failure = Any.error();
    payments.charge.mockImplementation(throwing(failure));
    const checkout = aCheckout({ payments, warehouse, receipts });

    // WHEN
    const thrown = thrownBy(() => checkout.place(Any.string(), aBasketOfOneItem(), aLiveSignal()));

    // THEN
    expect(thrown).toBe(failure);
    expect(payments.refund).not.toHaveBeenCalled();
    expectConversation(warehouse, receipts).toBeSilent();
  });

  it("should refund what it charged, send no receipt and rethrow, when shipping fails (rules 4, 6)", () => {
    // GIVEN
    const payments = mock<Payments>("payments");
    const receipts = mock<Receipts>("receipts");
    const [customer, failure] = [Any.string(), Any.error()];
    const warehouse = { ship: throwing(failure) };
    const checkout = aCheckout({ prices: everythingAt(100), payments, warehouse, receipts });

    // WHEN
    const thrown = thrownBy(() => checkout.place(customer, aBasketOfOneItem(), aLiveSignal()));

    // THEN
    expect(thrown).toBe(failure);
    expect(payments.refund).toHaveBeenCalledExactlyOnceWith(customer, amountChargedBy(payments));
    expectConversation(receipts).toBeSilent();
  });

  it("should refund nothing when all goes well (rule 6)", () => {
    // GIVEN
    const payments = mock<Payments>("payments");

    // WHEN
    aCheckout({ payments }).place(Any.string(), aBasketOfOneItem(), aLiveSignal());

    // THEN
    expect(payments.refund).not.toHaveBeenCalled();
  });

  it("should tell nobody anything when it has been cancelled (rule 7)", () => {
    // GIVEN
    const payments = mock<Payments>("payments");
    const warehouse = mock<Warehouse>("warehouse");
    const receipts = mock<Receipts>("receipts");
    const reason = Any.error();
    const checkout = aCheckout({ payments, warehouse, receipts });

    // WHEN
    const thrown = thrownBy(() => checkout.place(Any.string(), aBasketOfOneItem(), AbortSignal.abort(reason)));

    // THEN
    expect(thrown).toBe(reason);
    expectConversation(payments, warehouse, receipts).toBeSilent();
  });
});

function aCheckout({
  prices = everythingAt(Any.integer()),
  payments = Any.role<Payments>("payments"),
  warehouse = Any.role<Warehouse>("warehouse"),
  receipts = Any.role<Receipts>("receipts"),
}) {
  return new Checkout(prices, payments, warehouse, receipts);
}

function everythingAt(cents: number): PriceList {
  return { priceOf: () => Money.cents(cents) };
}

function aBasketOf(...lines: Line[]) {
  const basket = new Basket();
  for (const { product, quantity } of lines) basket.add(product, quantity);
  return basket;
}

function aBasketOfOneItem() {
  return aBasketOf({ product: Any.string(), quantity: 1 });
}

function aLiveSignal() {
  return new AbortController().signal;
}

/** Lets a test say "the same amount" without working out once more what that is. */
function amountChargedBy(payments: RoleMock<Payments>) {
  return payments.charge.mock.lastCall?.[1];
}
