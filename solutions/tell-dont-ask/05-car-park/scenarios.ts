import { awkward, fc, type Scenario, scenario } from "@redbar/testkit/scenarios";
import { hourly, minute, openSite, season } from "./acceptance/site.js";
import type { Entry } from "./src/given/register.js";
import type * as Edge from "./src/index.js";

const near = (...minutes: number[]): fc.Arbitrary<number> =>
  fc.tuple(fc.constantFrom(...minutes), fc.constantFrom(0, 1, 1000)).map(([whole, more]) => whole * minute + more);
const stays = near(0, 14, 15, 59, 60, 120, 1440, 3000);
const ends = near(-60, 0, 60, 9000);
const kwh = awkward.integer(0, 80);

const scans = fc.array(
  fc.record({
    call: fc.constantFrom("showPrice" as const, "leave" as const),
    code: fc.constantFrom("A", "A", "B", "constructor"),
    declines: fc.boolean(),
    minutesLater: fc.constantFrom(0, 0, 60),
  }),
  { minLength: 1, maxLength: 5 },
);

interface Rules {
  price: number;
  leaving: number;
  register: number;
}

function twoTickets(name: string, stage: number, entry: fc.Arbitrary<Entry>, rules: Rules): Scenario<typeof Edge> {
  return scenario({
    name,
    stage,
    input: fc.record({ entries: fc.record({ A: entry, B: entry }), scans }),
    runs: 30,
    play(edge: typeof Edge, { entries, scans }, world) {
      const site = openSite(edge, entries);
      world.note(`it is 2030-03-01T12:00Z, and the register holds ${JSON.stringify(entries)}`);
      for (const { call, code, declines, minutesLater } of scans) {
        site.world.declines = declines;
        site.world.elapsed += minutesLater * minute;
        world.note(`${minutesLater} minutes later, with a card that is ${declines ? "declined" : "good"}`);
        const isKnown = site.register.lookUp(code) !== undefined;
        const rule = !isKnown ? 1 : call === "showPrice" ? rules.price : declines ? 6 : rules.leaving;
        world.compare(rule, "what the devices were told", site.scan(call, code));
        const left = [site.register.lookUp("A"), site.register.lookUp("B")];
        world.compare(call === "showPrice" ? 4 : declines ? 6 : rules.register, "the register", left);
      }
    },
  });
}

export default [
  twoTickets(
    "hourly tickets are scanned",
    1,
    stays.map((stay) => hourly(stay)),
    { price: 2, leaving: 5, register: 7 },
  ),
  twoTickets(
    "season passes are scanned",
    2,
    ends.map((left) => season(left)),
    { price: 8, leaving: 8, register: 8 },
  ),
  twoTickets(
    "cars have been charged",
    3,
    fc.oneof(
      fc.tuple(stays, kwh).map((parts) => hourly(...parts)),
      fc.tuple(ends, kwh).map((parts) => season(...parts)),
    ),
    { price: 10, leaving: 10, register: 11 },
  ),
];
