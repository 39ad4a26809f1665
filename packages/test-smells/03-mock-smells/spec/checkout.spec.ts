import { Any, mock, throwing } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { Basket, Checkout, Money, type Payments, type PriceList, type Receipts, type Warehouse } from "../src/index.js";

describe("Checkout", () => {
  it("should place an order", () => {
    const prices = mock<PriceList>("prices");
    const payments = mock<Payments>("payments");
    const warehouse = mock<Warehouse>("warehouse");
    const receipts = mock<Receipts>("receipts");
    const basket = mock<Basket>("basket");
    const price = mock<Money>("price");
    const signal = mock<AbortSignal>("signal");
    const [customer, product] = [Any.string(), Any.string()];
    basket.lines.mockReturnValue([{ product, quantity: 2 }]);
    prices.priceOf.mockReturnValue(price);
    price.times.mockReturnValue(Money.cents(6000));

    new Checkout(prices, payments, warehouse, receipts).place(customer, basket, signal);

    expect(prices.priceOf).toHaveBeenCalledExactlyOnceWith(product);
    expect(price.times).toHaveBeenCalledWith(2);
    expect(payments.charge).toHaveBeenCalledWith(customer, expect.anything());
    expect(warehouse.ship).toHaveBeenCalledWith(expect.any(String), expect.any(Array));
    expect(receipts.send).toHaveBeenCalled();
  });

  it("should refund when shipping fails", () => {
    const prices = mock<PriceList>("prices");
    const payments = mock<Payments>("payments");
    const warehouse = mock<Warehouse>("warehouse");
    const receipts = mock<Receipts>("receipts");
    const basket = new Basket();
    basket.add(Any.string(), 1);
    prices.priceOf.mockReturnValue(Money.cents(1000));
    warehouse.ship.mockImplementation(throwing(Any.error()));
    const checkout = new Checkout(prices, payments, warehouse, receipts);

    expect(() => checkout.place(Any.string(), basket, new AbortController().signal)).toThrow();

    expect(payments.refund).toHaveBeenCalledWith(expect.anything(), expect.anything());
  });

  it("should check the signal", () => {
    const prices = mock<PriceList>("prices");
    const payments = mock<Payments>("payments");
    const warehouse = mock<Warehouse>("warehouse");
    const signal = mock<AbortSignal>("signal");
    const failure = Any.error();
    signal.throwIfAborted.mockImplementation(throwing(failure));
    const checkout = new Checkout(prices, Any.role<Payments>(), warehouse, Any.role<Receipts>());

    expect(() => checkout.place(Any.string(), new Basket(), signal)).toThrow(failure);

    expect(payments.charge).not.toHaveBeenCalled();
  });
});
