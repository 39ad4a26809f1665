import { awkward, fc, scenario } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

const pages = fc.uniqueArray(awkward.text(), { minLength: 6, maxLength: 6 });
const lookalikes = ["News", "news ", "news/", "news#top", "news?page=2", "new"];
const turn = fc.constantFrom("none", "new", "reload", "the page ahead", "the page behind");

export default [
  scenario({
    name: "a walk back and forward, with a turn on the way",
    input: fc.record({ pages, visits: fc.nat(4), backs: fc.nat(5), turn }),
    runs: 100,
    play({ History }: Code, { pages: [home, fresh, ...others], visits, backs, turn }, world) {
      const history = new History(home, 100);
      const compare = (rule: number): void => world.compare(rule, "the current page", history.current());
      compare(1);
      const visited = [...others.slice(0, visits), home];
      for (const page of visited) {
        history.visit(page);
        compare(2);
      }
      for (let step = 0; step < backs; step++) {
        history.back();
        compare(3);
      }
      const at = visited.length - 1 - backs;
      const [before, ahead, behind] = [history.current(), visited[Math.max(0, at + 1)], visited[at - 1]];
      const page = { none: undefined, new: fresh, reload: before, "the page ahead": ahead, "the page behind": behind }[
        turn
      ];
      if (page !== undefined) history.visit(page);
      for (const step of ["forward", "forward", "back", "back", "back"] as const) {
        history[step]();
        compare(page === undefined ? 4 : page === before ? 6 : 5);
      }
    },
  }),

  scenario({
    name: "a visit to a page that is nearly the current one",
    input: fc.constantFrom(...lookalikes),
    examples: lookalikes,
    runs: 1,
    play({ History }: Code, page, world) {
      const history = new History("news", 100);
      history.visit(page);
      world.compare(2, "the current page", history.current());
      history.back();
      world.compare(3, "the current page", history.current());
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
