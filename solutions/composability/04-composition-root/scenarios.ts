import { awkward, fc, scenario } from "@redbar/testkit/scenarios";
import type { Outcome } from "./src/index.js";

type Code = typeof import("./src/index.js");

const text = fc.oneof(awkward.text(), fc.constantFrom("", "$&", " a ", "a\nb"));
const army = awkward.number(0, 3e9, 3, 5, 7);
const several = <Value>(each: fc.Arbitrary<Value>): fc.Arbitrary<Value[]> =>
  fc.array(each, { minLength: 1, maxLength: 4 });
/** Just below, at and just above the strength of each castle. */
const armyNearACastle = fc
  .tuple(fc.constantFrom(0, 5, 10, 20, 40, 60, 120, 240), fc.constantFrom(0, 1, -1, 0.5))
  .map(([strength, more]) => Math.max(0, strength + more));

export default [
  scenario({
    name: "keeps are attacked by armies of about their size",
    input: fc.record({
      garrison: awkward.integer(0, 100),
      surpluses: several(fc.constantFrom(0, 1, -1, 0.25, -0.25, 900)),
    }),
    runs: 25,
    play({ Keep }: Code, { garrison, surpluses }, world) {
      const keep = new Keep(garrison);
      for (const more of surpluses) world.compare(1, "whether it falls", keep.fallsTo(Math.max(0, garrison + more)));
    },
  }),

  scenario({
    name: "a moat and a siege ask any castle",
    input: fc.record({ name: text, attacks: several(fc.record({ army, falls: fc.boolean() })) }),
    runs: 40,
    play({ Moat, Siege }: Code, { name, attacks }, world) {
      // The castle gives the other answer to any army but the right one.
      let expected = { army: 0, falls: false };
      const castle = world.role("castle", { fallsTo: (army: number) => (army === expected.army) === expected.falls });
      const [moat, siege] = [new Moat(castle), new Siege(name, castle, world.spy("screen", { show() {} }))];

      for (const { army, falls } of attacks) {
        expected = { army: army / 2, falls };
        world.compare(2, "whether the moat falls", moat.fallsTo(army));
        expected = { army, falls };
        world.compare(3, "the outcome", siege.play(army));
        world.compare(3, "what the screen showed", world.heard());
      }
    },
  }),

  scenario({
    name: "a cutscene is played several times",
    input: fc.record({ text, armies: several(fc.oneof(fc.constant(0), army)) }),
    runs: 25,
    play({ Cutscene }: Code, { text, armies }, world) {
      const cutscene = new Cutscene(text, world.spy("screen", { show() {} }));
      for (const army of armies) {
        world.compare(4, "the outcome", cutscene.play(army));
        world.compare(4, "what the screen showed", world.heard());
      }
    },
  }),

  scenario({
    name: "a game is played again after a win or a defeat",
    input: fc.record({
      count: fc.integer({ min: 1, max: 12 }),
      plays: several(fc.record({ army, losesAt: fc.nat(12) })),
    }),
    runs: 30,
    play({ Game }: Code, { count, plays }, world) {
      let lostLevel = 0;
      const levels = Array.from({ length: count }, (_, index) =>
        world.spy(`level${index + 1}`, { play: (): Outcome => (index + 1 === lostLevel ? "lost" : "won") }),
      );
      const game = new Game(levels);
      for (const { army, losesAt } of plays) {
        lostLevel = losesAt;
        const rule = losesAt >= 1 && losesAt <= count ? 6 : 5;
        world.compare(rule, "the outcome", game.play(army));
        world.compare(rule, "the levels that were played", world.heard());
      }
    },
  }),

  scenario({
    name: "both editions are played, each on its own screen",
    input: fc.array(armyNearACastle, { minLength: 1, maxLength: 8 }),
    runs: 40,
    play({ demoEdition, fullEdition }: Code, armies, world) {
      const editions = [
        { rule: 7, game: fullEdition(world.spy("screen", { show() {} })) },
        { rule: 8, game: demoEdition(world.spy("demoScreen", { show() {} })) },
      ];
      for (const army of armies)
        for (const { rule, game } of editions) {
          world.compare(rule, "the outcome", game.play(army));
          world.compare(rule, "what the screens showed", world.heard());
        }
    },
  }),
];
