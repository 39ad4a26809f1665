import { awkward, fc, outcomeOf, scenario, type World } from "@redbar/testkit/scenarios";
import { OrgChart } from "./src/given/org-chart.js";
import type { OrgDirectory } from "./src/index.js";

type Code = typeof import("./src/index.js");

const size = 7;
const name = fc.oneof(fc.constantFrom("Ann", "Bo", "Cy", "Di"), awkward.key(), awkward.phrase());
/** The first is the head. The last works elsewhere, and so can be a successor or a deputy from outside. */
const names = fc.uniqueArray(name, { minLength: size + 1, maxLength: size + 1 });
const person = fc.constantFrom(1, 0, 2, 3, 4, 5, 6);
/** For each person after the head, how many places before them their manager stands. Small steps make long chains. */
const shape = fc.array(fc.constantFrom(1, 1, 2, 3, size), { minLength: size - 1, maxLength: size - 1 });

function chartOf(world: World, names: string[], shape: number[]): OrgChart {
  const chart = new OrgChart(names[0]);
  const hires = shape.map((step, index) => [names[index + 1], names[Math.max(0, index + 1 - step)]]);
  for (const [person, manager] of hires) chart.hire(person, manager);
  world.note(`the managers are ${JSON.stringify(Object.fromEntries(hires))}`);
  return chart;
}

/** Answers from the chart of the moment, and can't edit it. */
const directoryOf = (world: World, chart: () => OrgChart): OrgDirectory =>
  world.role<OrgDirectory>("directory", {
    managerOf: (person) => chart().managerOf(person),
    reportsOf: (person) => chart().reportsOf(person),
    chainAbove: (person) => chart().chainAbove(person),
  });

export default [
  scenario({
    name: "edits are passed on, and some are refused",
    input: fc.array(
      fc.record({
        edit: fc.constantFrom("hire", "move", "dismiss"),
        people: fc.oneof(fc.constant(["Ann", "Bo"]), fc.tuple(name, name)),
        failure: fc.option(fc.record({ error: awkward.thrown() }), { freq: 2 }),
      }),
      { minLength: 1, maxLength: 8 },
    ),
    runs: 40,
    play({ NotifyingEditor }: Code, steps, world) {
      let [step] = steps;
      const edit = (): void => {
        if (step.failure) throw step.failure.error;
      };
      const editor = new NotifyingEditor(
        world.spy("editor", { hire: edit, move: edit, dismiss: edit }),
        world.spy("listener", { hired() {}, moved() {}, dismissed() {} }),
      );

      for (step of steps) {
        const {
          edit,
          people: [person, manager],
          failure,
        } = step;
        const { state, error } = outcomeOf(() =>
          edit === "dismiss" ? editor.dismiss(person) : editor[edit](person, manager),
        );
        world.compare(failure ? 2 : 1, "the commands", world.heard());
        world.compare(failure ? 2 : 1, "whether the edit returned or threw", state);
        if (failure) world.check(2, "the edit throws the editor's own error", error === failure.error);
      }
    },
  }),

  scenario({
    name: "claims are made while the company is reorganised",
    input: fc.record({
      names,
      shapes: fc.array(shape, { minLength: 1, maxLength: 2 }),
      claims: fc.array(fc.tuple(person, fc.constantFrom(1, 50_000, 50_001, 49_999, 50_049, 0, 501, 100_000, 3e9)), {
        minLength: 1,
        maxLength: 6,
      }),
    }),
    runs: 40,
    play({ ExpenseDesk }: Code, { names, shapes, claims }, world) {
      let chart = new OrgChart(names[0]);
      const desk = new ExpenseDesk(
        directoryOf(world, () => chart),
        world.spy("approvals", { ask() {}, sendToAuditors() {} }),
      );
      for (const shape of shapes) {
        chart = chartOf(world, names, shape);
        for (const [claimant, amount] of claims) {
          desk.claim(names[claimant], amount);
          world.compare(claimant === 0 ? 5 : amount > 50_000 ? 4 : 3, "the commands", world.heard());
        }
      }
    },
  }),

  scenario({
    name: "people are replaced in a chart that follows each edit",
    input: fc.record({ names, successions: fc.array(fc.tuple(shape, person), { minLength: 1, maxLength: 3 }) }),
    runs: 40,
    play({ Succession }: Code, { names, successions }, world) {
      let chart = new OrgChart(names[0]);
      const editor = world.spy("editor", {
        hire: (person: string, manager: string) => chart.hire(person, manager),
        move: (person: string, manager: string) => chart.move(person, manager),
        dismiss: (person: string) => chart.dismiss(person),
      });
      const succession = new Succession(
        directoryOf(world, () => chart),
        editor,
      );

      for (const [shape, leaver] of successions) {
        chart = chartOf(world, names, shape);
        const rule = leaver === 0 ? 7 : 6;
        const { state, error } = outcomeOf(() => succession.replace(names[leaver], names[size]));
        const edits = world.heard();
        world.compare(
          rule,
          "the order of the edits",
          edits.map(({ method }) => method),
        );
        world.compare(rule, "the edits, sorted", edits.sort());
        world.compare(rule, "whether replace returned or threw", state);
        if (rule === 7) world.compare(7, "the error's message", error instanceof Error ? error.message : undefined);
      }
    },
  }),

  scenario({
    name: "a directory is asked while people are away",
    input: fc.record({
      names,
      shapes: fc.array(shape, { minLength: 1, maxLength: 2 }),
      away: fc.array(fc.tuple(fc.nat(4), fc.nat(size)), { maxLength: 5 }),
      asked: fc.shuffledSubarray([...Array(size).keys()], { minLength: 1 }),
    }),
    play({ DeputisingDirectory }: Code, { names, shapes, away, asked }, world) {
      let chart = new OrgChart(names[0]);
      const deputies = new Map(away.map(([absent, deputy]) => [names[absent], names[deputy]]));
      const directory = new DeputisingDirectory(
        directoryOf(world, () => chart),
        deputies,
      );
      for (const shape of shapes) {
        chart = chartOf(world, names, shape);
        for (const person of asked.map((index) => names[index])) {
          const rule = chart.chainAbove(person).some((manager) => deputies.get(manager) === person) ? 9 : 8;
          world.compare(rule, "the chain", directory.chainAbove(person));
          world.compare(rule, "the manager", directory.managerOf(person));
          world.compare(10, "the reports", directory.reportsOf(person));
        }
      }
    },
  }),
];
