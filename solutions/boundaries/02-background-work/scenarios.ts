import { awkward, fc, type Outcome, scenario, watch } from "@redbar/testkit/scenarios";
import type { Job, Task } from "./src/index.js";

type Code = typeof import("./src/index.js");

const privileges = fc.array(awkward.key(), { maxLength: 3 });
const asked = ["a", "b", "A", "1", "2", "constructor", "__proto__", ""];
const ending = fc.record({ fails: fc.constantFrom(false, false, true), privileges, error: awkward.thrown() });
const outage = {
  ending: { fails: true, privileges: [], error: new Error("down") },
  ticksMeanwhile: 0,
  takesMs: 0 as const,
};
const recovery = { ...outage, ending: { ...outage.ending, fails: false, privileges: ["a"] } };

/** Work that ends when the scenario says so. */
function pending<Value>(): { promise: Promise<Value>; resolve(value: Value): void; reject(error: unknown): void } {
  let [resolve, reject] = [(_: Value): void => {}, (_: unknown): void => {}];
  const promise = new Promise<Value>((...settle) => ([resolve, reject] = settle));
  return { promise, resolve, reject };
}

export default [
  scenario({
    name: "a cache whose loads are slow, and sometimes fail",
    input: fc.array(fc.record({ ending, ticksMeanwhile: fc.nat(2), takesMs: fc.constantFrom(0, 0, 60_000) }), {
      minLength: 1,
      maxLength: 4,
    }),
    examples: [[outage, outage, recovery, outage]],
    runs: 40,
    async play({ PrivilegeCache }: Code, refreshes, world) {
      const loads: ReturnType<typeof pending<string[]>>[] = [];
      const [periods, tasks, logged]: [number[], Task[], unknown[]] = [[], [], []];
      let cancels = 0;
      const directory = world.role("directory", { load: () => loads[loads.push(pending()) - 1].promise });
      const schedule = world.role("schedule", { cancel: () => void cancels++ });
      const timer = world.role("timer", {
        every: (period: number, task: Task) => (periods.push(period), tasks.push(task), schedule),
      });
      const log = world.role("log", { failed: (error: unknown) => void logged.push(error) });

      const cache = new PrivilegeCache(directory, timer, log);
      const compareAllowed = (rule: number): void =>
        world.compare(
          rule,
          "the privileges that the cache allows",
          world.quietly(() => asked.filter((name) => cache.allows(name))),
        );
      compareAllowed(1);
      await world.settle();
      world.compare(1, "the calls to the directory and the timer", loads.length + periods.length);
      cache.stop();

      let hasFailed = false;
      for (const [index, { ending, ticksMeanwhile, takesMs }] of refreshes.entries()) {
        const refresh = watch(() => (index === 0 ? cache.start() : tasks[0]()));
        world.compare(2, "the periods that the timer was asked for", periods);
        await world.settle();
        world.compare(hasFailed ? 5 : 2, "the number of loads", loads.length);
        if (takesMs > 0) await world.wait(takesMs);
        const ticks = Array.from({ length: ticksMeanwhile }, () => watch(() => tasks[0]()));
        await world.settle();
        world.compare(4, "the number of loads", loads.length);
        compareAllowed(4);
        world.compare(2, "the refresh, while its load is under way", refresh.state);

        logged.length = 0;
        hasFailed = ending.fails;
        if (hasFailed) loads[index].reject(ending.error);
        else loads[index].resolve(ending.privileges);
        await world.settle();
        compareAllowed(hasFailed ? 5 : 3);
        world.compare(
          5,
          "whether each thing logged is the load's error",
          logged.map((each) => each === ending.error),
        );
        world.compare(
          hasFailed ? 5 : 2,
          "the promises, after the load",
          [refresh, ...ticks].map(({ state }) => state),
        );
        world.compare(4, "the number of loads", loads.length);
      }
      world.compare(6, "how often the schedule was cancelled before stop", cancels);
      cache.stop();
      world.compare(6, "how often the schedule was cancelled", cancels);
    },
  }),

  scenario({
    name: "a combined directory, with a runner that takes its time",
    input: fc.array(ending, { maxLength: 3 }),
    runs: 30,
    async play({ CombinedDirectory }: Code, endings, world) {
      const asks = endings.map(() => 0);
      const directories = endings.map(({ fails, privileges, error }, index) =>
        world.role("directory", {
          load: () => (asks[index]++, fails ? Promise.reject(error) : Promise.resolve(privileges)),
        }),
      );
      const [batches, turn] = [[] as number[], pending<void>()];
      let failure: Outcome<unknown> | undefined;
      const runner = world.role("runner", {
        runAll<Result>(jobs: readonly Job<Result>[]): Promise<Result[]> {
          batches.push(jobs.length);
          const results = turn.promise.then(() => Promise.all(jobs.map((job) => job())));
          failure = watch(() => results);
          return results;
        },
      });

      const load = watch(() => new CombinedDirectory(directories, runner).load());
      await world.settle();
      if (endings.length > 0) world.compare(7, "the number of jobs in each runAll", batches);
      world.compare(7, "how often each directory was asked before the jobs ran", asks);
      turn.resolve();
      await world.settle();
      world.compare(7, "how often each directory was asked", asks);
      world.compare(8, "how the load ended", load.state);
      world.compare(8, "the privileges, sorted", [...new Set(load.value)].sort());
      world.check(8, "the load fails with the runner's error", load.error === failure?.error);
    },
  }),

  scenario({
    name: "two caches on combined directories whose answers change",
    input: fc.array(fc.tuple(privileges, privileges, privileges), { minLength: 1, maxLength: 3 }),
    runs: 15,
    async play({ CombinedDirectory, PrivilegeCache, SideBySide }: Code, rounds, world) {
      let answers = rounds[0];
      const directories = answers.map((_, index) => world.role("directory", { load: async () => answers[index] }));
      const runner = new SideBySide();
      const tasks: Task[] = [];
      const timer = { every: (_period: number, task: Task) => (tasks.push(task), { cancel() {} }) };
      const caches = [directories.slice(0, 2), directories.slice(2)].map(
        (some) => new PrivilegeCache(new CombinedDirectory(some, runner), timer, { failed() {} }),
      );
      for (answers of rounds) {
        await Promise.all(tasks.length === 0 ? caches.map((cache) => cache.start()) : tasks.map((task) => task()));
        const allowed = world.quietly(() => caches.map((cache) => asked.filter((name) => cache.allows(name))));
        world.compare(3, "the privileges that each cache allows after a refresh", allowed);
      }
    },
  }),

  scenario({
    name: "a cache is stopped during its first load",
    input: fc.constant(undefined),
    runs: 1,
    async play({ PrivilegeCache }: Code, _input, world) {
      const load = pending<string[]>();
      const schedule = world.spy("schedule", { cancel() {} });
      const cache = new PrivilegeCache({ load: () => load.promise }, { every: () => schedule }, { failed() {} });
      const start = watch(() => cache.start());
      await world.settle();
      cache.stop();
      world.compare(6, "what the schedule heard", world.heard());
      load.resolve([]);
      await world.settle();
      world.compare(6, "what the schedule heard when the load ended", world.heard());
      world.compare(2, "the promise of start", start.state);
    },
  }),

  scenario({
    name: "jobs that end in any order",
    input: fc.array(
      fc.record({ endsAt: fc.nat(5), fails: fc.constantFrom(false, false, true), value: awkward.thrown() }),
      {
        maxLength: 12,
        size: "max",
      },
    ),
    runs: 30,
    async play({ SideBySide }: Code, plans, world) {
      const work = plans.map((plan) => ({ ...plan, ...pending<unknown>(), starts: 0 }));
      const jobs = work.map((each) => world.role("job", () => (each.starts++, each.promise)));

      const all = watch(() => new SideBySide().runAll(jobs));
      await world.settle();
      world.compare(
        9,
        "how often each job was started",
        work.map(({ starts }) => starts),
      );
      const firstFailed = work.find(({ fails }) => fails);
      const rule = firstFailed ? 10 : 9;
      for (const each of work.toSorted((one, other) => one.endsAt - other.endsAt)) {
        world.compare(rule, "runAll, while a job is under way", all.state);
        each.promise.catch(() => {});
        (each.fails ? each.reject : each.resolve)(each.value);
        await world.settle();
      }
      world.compare(rule, "how runAll ended", all.state);
      world.compare(9, "the results", all.value);
      world.compare(
        rule,
        "how often each job was started",
        work.map(({ starts }) => starts),
      );
      world.check(
        10,
        "runAll rejects with the error of the first failed job in the list",
        all.error === firstFailed?.value,
      );
    },
  }),
];
