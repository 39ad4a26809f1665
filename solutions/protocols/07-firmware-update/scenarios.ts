import { fc, type Scenario, scenario } from "@redbar/testkit/scenarios";
import { openBench } from "./acceptance/bench.js";
import { resultOf } from "./acceptance/calls.js";
import type * as Edge from "./src/index.js";

const imageOf = (length: number): Uint8Array => Uint8Array.from({ length }, (_, place) => place);
const update = fc.record({ length: fc.integer({ min: 0, max: 9 }), damaged: fc.constantFrom(0, 0, 1, 2, 3, 4) });

interface Maker {
  name: "alder" | "birch";
  stage: number;
  methods: string[];
  rules: { calls: number; failure: number };
}

function updatesOf({ name, stage, methods, rules }: Maker): Scenario<typeof Edge> {
  return scenario({
    name: `several ${name} devices are updated, and the last may fail`,
    stage,
    input: fc.record({
      pageSize: fc.integer({ min: 1, max: 4 }),
      updates: fc.array(update, { minLength: 1, maxLength: 3 }),
      failing: fc.option(fc.constantFrom(...methods)),
    }),
    runs: 35,
    play(edge: typeof Edge, { pageSize, updates, failing }, world) {
      const bench = openBench(edge, pageSize);
      const sdk = bench[name];
      for (const [number, { length, damaged }] of updates.entries()) {
        const fails = failing !== null && number === updates.length - 1;
        if (fails) sdk.failAt(failing, new Error("cable pulled"));
        sdk.damagedChecks = damaged;
        world.note(`pages have ${pageSize} bytes, ${damaged} checks find damage${fails ? `, ${failing} throws` : ""}`);
        const result = resultOf(() => bench.updater.update(`${name[0]?.toUpperCase()}${number}`, imageOf(length)));
        const rule = length === 0 ? 1 : fails ? rules.failure : damaged > 0 ? 5 : rules.calls;
        world.compare(rule, "the calls", sdk.calls.splice(0));
        world.compare(rule, "the result", result);
      }
    },
  });
}

export default [
  updatesOf({
    name: "alder",
    stage: 1,
    methods: ["unlock", "erase", "seek", "write", "verify", "lock"],
    rules: { calls: 3, failure: 6 },
  }),
  updatesOf({
    name: "birch",
    stage: 2,
    methods: ["beginSession", "wipe", "program", "endSession", "compare"],
    rules: { calls: 8, failure: 9 },
  }),
  scenario({
    name: "progress is reported",
    stage: 3,
    input: fc.array(
      fc.record({
        serial: fc.constantFrom("A1", "B1"),
        length: fc.constantFrom(1, 3, 7, 100, 201),
        damaged: fc.integer({ min: 0, max: 1 }),
      }),
      { minLength: 1, maxLength: 2 },
    ),
    runs: 15,
    play(edge: typeof Edge, updates, world) {
      const { updater, alder, birch, reports } = openBench(edge);
      for (const { serial, length, damaged } of updates) {
        alder.damagedChecks = birch.damagedChecks = damaged;
        world.note(`pages have 2 bytes, and ${damaged} checks find damage`);
        updater.update(serial, imageOf(length));
        world.compare(damaged > 0 || length > 200 ? 11 : 10, "the reports", reports.splice(0));
      }
    },
  }),
];
