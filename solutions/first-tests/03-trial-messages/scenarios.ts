import { awkward, fc, scenario } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

/** None has white space around it, which is left open. Some look like a part of a message. */
const name = fc.oneof(
  { withCrossShrink: true },
  { arbitrary: awkward.word(), weight: 3 },
  fc.constantFrom("", "$$", "$&", "$'", "{count}", "{limit}"),
  fc.constantFrom("", "ada  de la Mar", "Ada, Jr.", "Ada,", "Ada, :", "1 records", "your database", "x".repeat(300)),
);
const count = fc.oneof(
  { withCrossShrink: true },
  fc.constantFrom(2, 0, 1, 3),
  fc.constantFrom(11, 21, 100, 101, 1000, 1001, 1_234_567, 3e9),
);

export default [
  scenario({
    name: "the full edition speaks to several users",
    input: fc.array(fc.record({ name, records: count }), { minLength: 1, maxLength: 4 }),
    play({ FullEdition }: Code, imports, world) {
      const edition = new FullEdition();
      for (const { name, records } of imports) {
        world.compare(ruleFor(name, [], 1), "the message", edition.importing(name));
        world.compare(ruleFor(name, [records], 3), "the message", edition.imported(name, records));
      }
    },
  }),

  scenario({
    name: "trials import databases on both sides of their limits",
    input: fc.record({
      limits: fc.array(count, { minLength: 1, maxLength: 2 }),
      imports: fc.array(
        fc.record({ name, over: fc.oneof(fc.integer({ min: -2, max: 2 }), count, fc.constant(-3e9)) }),
        {
          minLength: 1,
          maxLength: 4,
        },
      ),
    }),
    runs: 80,
    play({ TrialEdition }: Code, { limits, imports }, world) {
      const trials = limits.map((limit) => ({ limit, trial: new TrialEdition(limit) }));
      for (const { name, over } of imports)
        for (const { limit, trial } of trials) {
          const records = Math.max(0, limit + over);
          world.compare(ruleFor(name, [limit], 2), "the message", trial.importing(name));
          const rule = ruleFor(name, [Math.min(records, limit)], records > limit ? 5 : 4);
          world.compare(rule, "the message", trial.imported(name, records));
        }
    },
  }),
];

/** An empty name and the smallest counts have rules of their own, in every message. */
function ruleFor(name: string, counts: number[], ruleOfMessage: number): number {
  if (name === "") return 7;
  return counts.some((count) => count <= 1) ? 6 : ruleOfMessage;
}
