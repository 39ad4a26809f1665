import { expect, it } from "vitest";
import { csv, json } from "../src/csv.js";
const head = "number,customer,item,quantity,amount\r\n";
const ps = [["hidden"], ["x"], ["hidden"]].map((f) => ({ t: "P", q: 3, u: 500, f }));
const vs = [
  { no: "1", type: "credit", name: "A", ps },
  { no: "2", type: "invoice", name: "B", ps: [ps[1]!] },
];
it("should write CSV", () => {
  expect(csv(vs)).toBe(
    `${head}1,A,P,3,-15.00\r\n1,A,Other,1,-30.00\r\n1,A,TOTAL,,-45.00\r\n2,B,P,3,15.00\r\n2,B,TOTAL,,15.00\r\n`,
  );
});
it("should write JSON", () => {
  expect(JSON.parse(json(vs))).toEqual([
    {
      number: "1",
      customer: "A",
      lines: [
        { item: "P", quantity: 3, cents: -1500 },
        { item: "Other", quantity: 1, cents: -3000 },
      ],
      totalCents: -4500,
    },
    { number: "2", customer: "B", lines: [{ item: "P", quantity: 3, cents: 1500 }], totalCents: 1500 },
  ]);
});
it.each([
  ["a,b", '"a,b"'],
  ['a"b"', '"a""b"""'],
  ["a\rb", '"a\rb"'],
  ["a\nb", '"a\nb"'],
])("should quote %j", (name, quoted) => {
  expect(csv([{ no: "1", type: "invoice", name, ps: [] }])).toBe(`${head}1,${quoted},TOTAL,,0.00\r\n`);
});
