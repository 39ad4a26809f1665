import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { aWholesaler, commissionPercent, framed } from "./wholesaler.js";

const titles = { sales: "Sales", commissions: "Commissions", stock: "Stock" };
const sale = { product: "tea", cents: 450, isCancelled: false };
const seller = { name: "Bob", soldCents: 10_013 };
const item = { product: "jam", count: 2, priceCents: 5009 };

it.each(framed)("should start %s with a header that has its title (rules 1, 3)", (name) => {
  const { reports } = aWholesaler(edge);

  expect(reports[name].lines().slice(0, 2)).toEqual([`Acme: ${titles[name]}`, "Printed for Ann on 2030-03-01"]);
});

it.each(framed)("should end %s with a footer that counts its rows (rule 2)", (name) => {
  for (const [length, count] of ["0 rows", "1 row", "2 rows"].entries()) {
    const copies = <Entry>(entry: Entry) => Array.from({ length }, () => entry);
    const { reports } = aWholesaler(edge, { sales: copies(sale), sellers: copies(seller), items: copies(item) });

    expect(reports[name].lines().at(-1)).toBe(`${count}. Questions to help@example.com`);
  }
});

it("should list the sales that are not cancelled (rule 4)", () => {
  const sales = [sale, { ...sale, isCancelled: true }, { ...sale, product: "jam", cents: 7 }];

  expect(aWholesaler(edge, { sales }).rowsOf("sales")).toEqual(["tea: 450", "jam: 7"]);
});

it("should list the sellers who have sold something (rule 5)", () => {
  const sellers = [
    { name: "Cem", soldCents: 1 },
    { name: "Dee", soldCents: 0 },
    { name: "Bob", soldCents: 2 },
  ];

  expect(aWholesaler(edge, { sellers }).rowsOf("commissions")).toEqual(["Cem: 0", "Bob: 0"]);
});

it("should round a commission down (rule 6)", () => {
  expect(aWholesaler(edge, { sellers: [seller] }).rowsOf("commissions")).toEqual([`Bob: ${commissionPercent * 100}`]);
});

it("should list the stock, and what is sold out (rule 7)", () => {
  const items = [
    { product: "tea", count: 1, priceCents: 0 },
    { ...item, count: 0 },
  ];

  expect(aWholesaler(edge, { items }).rowsOf("stock")).toEqual(["tea: 1, reserve 0", "jam: sold out"]);
});

it("should reserve 5% of an item's worth, rounded down (rule 8)", () => {
  expect(aWholesaler(edge, { items: [item] }).rowsOf("stock")).toEqual(["jam: 2, reserve 500"]);
});
