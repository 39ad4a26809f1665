import { awkward, fc, scenario } from "@redbar/testkit/scenarios";
import { ink, inMarch, march, voucher } from "./acceptance/vouchers.js";
import type { Voucher } from "./src/given/vendor/ledger.js";
import type * as Edge from "./src/index.js";

interface Kinds {
  text?: fc.Arbitrary<string>;
  types?: string[];
  flags?: string[];
}

function vouchers({ text = fc.constantFrom("a", "b", "TOTAL", "Other"), types = ["invoice"], flags = [] }: Kinds) {
  const position = fc.record({
    text,
    qty: awkward.integer(0, 1000),
    unit_cents: awkward.integer(0, 200_000, 5, 100),
    flags: fc.subarray(flags),
  });
  const one = fc.record({
    no: text,
    type: fc.constantFrom(...types),
    buyer: fc.record({ name: text }),
    positions: fc.array(position, { maxLength: 3 }),
  });
  return fc.array<Voucher>(one, { maxLength: 3 });
}

/** The scenarios of later stages are also compiled at the first, where there is no `asJson`. */
function jsonOf(exporter: Edge.Exporter): unknown {
  const text = (exporter as Edge.Exporter & { asJson(month: string): string }).asJson(march);
  return JSON.parse(text);
}

export default [
  scenario({
    name: "a month is exported, and again after one more invoice",
    input: vouchers({}),
    runs: 25,
    play({ createExporter }: typeof Edge, booked, world) {
      const { ledger } = inMarch(...booked);
      const exporter = createExporter({ ledger });
      world.note(`the month has ${JSON.stringify(booked)}`);
      const rows = exporter.asCsv(march).split("\r\n");
      world.compare(
        2,
        "the rows, without amounts",
        rows.map((row) => row.split(",").slice(0, 4)),
      );
      world.compare(
        3,
        "the lines",
        rows.filter((row) => !row.includes(",,")),
      );
      world.compare(4, "the rows", rows);
      ledger.book(march, voucher([ink]));
      world.note("one more invoice is booked");
      world.compare(6, "the second export", exporter.asCsv(march));
    },
  }),
  scenario({
    name: "names and items hold awkward text",
    input: vouchers({ text: awkward.text() }),
    runs: 25,
    play({ createExporter }: typeof Edge, booked, world) {
      world.note(`the month has ${JSON.stringify(booked)}`);
      world.compare(5, "the CSV", createExporter(inMarch(...booked)).asCsv(march));
    },
  }),
  scenario({
    name: "JSON is exported before and after CSV",
    stage: 2,
    input: vouchers({ text: awkward.text() }),
    runs: 20,
    play({ createExporter }: typeof Edge, booked, world) {
      const exporter = createExporter(inMarch(...booked));
      world.note(`the month has ${JSON.stringify(booked)}`);
      world.compare(7, "the JSON", jsonOf(exporter));
      world.compare(6, "the later exports", [exporter.asCsv(march), jsonOf(exporter)]);
    },
  }),
  scenario({
    name: "credit notes and hidden lines are exported",
    stage: 3,
    input: vouchers({ types: ["invoice", "credit"], flags: ["not-hidden", "hidden"] }),
    examples: [[voucher([{ ...ink, unit_cents: 0, flags: ["hidden"] }], { type: "credit" })]],
    runs: 30,
    play({ createExporter }: typeof Edge, booked, world) {
      const exporter = createExporter(inMarch(...booked));
      const hides = booked.some(({ positions }) => positions.some(({ flags }) => flags.includes("hidden")));
      world.note(`the month has ${JSON.stringify(booked)}`);
      world.compare(hides ? 9 : 8, "the exports", [exporter.asCsv(march), jsonOf(exporter)]);
    },
  }),
];
