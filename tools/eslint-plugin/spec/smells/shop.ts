import { describeRule, type Examples } from "../examples.js";

const SHOP = `
  export interface Prices { priceOf(item: string): number }
  export interface Till { ring(amount: number): void; open(): void; settle(): Promise<void> }
  export interface Address { city(): string }
  export interface Customer { address(): Address; greet(): void }
  export interface Customers { find(id: string): Customer; createGuest(): Customer }
  export interface Order { item: string; quantity: number }
  export abstract class Printer { abstract print(): void }
  export class Money { constructor(private readonly cents: number) {} equals(other: Money) { return this.cents === other.cents; } }
  export class Shop {
    private readonly sold = new Map<string, number>();
    name = "";
    private receipts = 0;
    nextReceipt(): number { return ++this.receipts; }
    constructor(..._peers: unknown[]) {}
    sell(_item: string): void {}
    total(): number { return this.sum(); }
    label(item: string, shelf: string, count: number): string { return item + shelf + count; }
    place(order: { item: string; shelf: string }): string { return order.item; }
    protected sum(): number { return this.sold.size; }
  }
  export function aTill(): Till { return null as never; }`;

const IMPORTS = `
  import { Any, expectConversation, expectValueLaws, mock, throwing, thrownBy } from "@redbar/testkit";
  import { afterEach, beforeEach, describe, expect, it, test, vi } from "vitest";
  import { aTill, type Address, type Customer, type Customers, Money, type Order, type Prices, Printer, Shop, type Till } from "../src/index.js";`;

/** The examples are specs of a small shop. */
export function describeSmell(rule: string, examples: Examples) {
  describeRule(rule, "spec/example.spec.ts", { ...examples, prelude: IMPORTS, files: { "src/index.ts": SHOP } });
}

export function inTest(body: string, title = "should sell") {
  return `it("${title}", async () => {\n${body}\n});`;
}
