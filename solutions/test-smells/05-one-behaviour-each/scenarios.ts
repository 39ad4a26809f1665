import { awkward, fc, scenario } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

const pages = fc.uniqueArray(awkward.text(), { minLength: 6, maxLength: 6 });

export default [
  scenario({
    name: "a walk back and forward, with a turn on the way",
    input: fc.record({ pages, visits: fc.nat(4), backs: fc.nat(5), turn: fc.constantFrom("none", "new", "reload") }),
    runs: 100,
    play({ History }: Code, { pages: [home, fresh, ...others], visits, backs, turn }, world) {
      const history = new History(home, 100);
      const compare = (rule: number): void => world.compare(rule, "the current page", history.current());
      compare(1);
      for (const page of [...others.slice(0, visits), home]) {
        history.visit(page);
        compare(2);
      }
      for (let step = 0; step < backs; step++) {
        history.back();
        compare(3);
      }
      if (turn !== "none") history.visit(turn === "new" ? fresh : history.current());
      for (const step of ["forward", "forward", "back", "back", "back"] as const) {
        history[step]();
        compare({ none: 4, new: 5, reload: 6 }[turn]);
      }
    },
  }),

  scenario({
    name: "more pages than the limit",
    input: fc.record({ limit: fc.integer({ min: 1, max: 4 }), visits: fc.nat(6) }),
    runs: 30,
    play({ History }: Code, { limit, visits }, world) {
      const history = new History("home", limit);
      for (let page = 1; page <= visits; page++) history.visit(`page ${page}`);
      for (let step = 0; step <= limit; step++) {
        history.back();
        world.compare(7, "the current page", history.current());
      }
    },
  }),
];
