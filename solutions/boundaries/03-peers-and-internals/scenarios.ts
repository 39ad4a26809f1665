import { awkward, fc, scenario } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

const path = fc.constantFrom(
  "logs",
  "..",
  "/etc",
  "/",
  ".",
  "../..",
  "a/../b",
  "./a//b/",
  "/a/..",
  "...",
  "..a",
  "a b",
  "~",
  ".git",
  "Logs",
);
const letters = fc.constantFrom("a", "Disk", "zażółć", "диск", "日本", "𐐀𐐨");
const nonLetters = fc.constantFrom(" ", "  ", "\n", "-", "'", "_", "4", "×", "😀", ", ");
const ids = ["a", "b", "A", "", "1", "constructor", "__proto__"];

export default [
  scenario({
    name: "two observers get notifications",
    input: fc.record({
      threshold: awkward.integer(0, 5),
      events: fc.array(fc.record({ event: awkward.text(), to: fc.constantFrom(0, 0, 0, 1) }), {
        maxLength: 14,
        size: "max",
      }),
    }),
    runs: 30,
    play({ ThresholdObserver }: Code, { threshold, events }, world) {
      const next = world.spy("next", { notify() {} });
      const observers = [0, 1].map(() => ({ observer: new ThresholdObserver(threshold, next), count: 0 }));
      for (const { event, to } of events) {
        observers[to].observer.notify(event);
        world.compare(++observers[to].count > threshold ? 2 : 1, "what the next observer heard", world.heard());
      }
    },
  }),

  scenario({
    name: "commands are run between changes of directory",
    input: fc.record({
      start: fc.constantFrom("/home/ann", "/"),
      steps: fc.array(fc.record({ paths: fc.array(path, { maxLength: 3 }), command: awkward.text() }), {
        minLength: 1,
        maxLength: 3,
      }),
    }),
    runs: 35,
    play({ CommandLine }: Code, { start, steps }, world) {
      const commandLine = new CommandLine(world.spy("shell", { execute() {} }), start);
      for (const { paths, command } of steps) {
        for (const each of paths) commandLine.changeDirectory(each);
        world.compare(4, "what the shell heard", world.heard());
        commandLine.run(command);
        world.compare(paths.length > 0 ? 4 : 3, "what the shell heard", world.heard());
      }
    },
  }),

  scenario({
    name: "sessions are added, replaced and ended",
    input: fc.array(fc.record({ adds: fc.boolean(), id: fc.constantFrom("a", ...ids) }), {
      minLength: 1,
      maxLength: 12,
      size: "max",
    }),
    runs: 35,
    play({ SessionStore }: Code, steps, world) {
      const [store, other] = [new SessionStore(), new SessionStore()];
      for (const [index, { adds, id }] of steps.entries()) {
        if (adds) store.add(id, world.spy(`session${index + 1}`, { close() {} }));
        else store.end(id);
        world.compare(adds ? 7 : 6, "what the sessions heard", world.heard());
        const held = world.quietly(() => [store, other].map((each) => ids.filter((known) => each.has(known))));
        world.compare(5, "the ids that each store has", held);
      }
    },
  }),

  scenario({
    name: "one counter counts several texts",
    input: fc.array(fc.array(fc.oneof(letters, nonLetters), { maxLength: 6 }), { minLength: 1, maxLength: 3 }),
    runs: 30,
    play({ WordCounter }: Code, texts, world) {
      const counter = new WordCounter();
      for (const pieces of texts) world.compare(8, "the number of words", counter.count(pieces.join("")));
    },
  }),
];
