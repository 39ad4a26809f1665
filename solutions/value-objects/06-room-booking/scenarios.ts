import { fc, outcomeOf, scenario, type World } from "@redbar/testkit/scenarios";
import { openOffice } from "./acceptance/office.js";
import type * as Edge from "./src/index.js";

interface Call {
  method: "book" | "cancel";
  room: string;
  time: string;
}

const clock = ["0:00", "00:10", "9:00", "09:00", "9:30", "09:45", "10:00", "10:15", "23:50", "24:00"];
const minutesOf = (text: string): number => Number(text.slice(0, -3)) * 60 + Number(text.slice(-2));
const time = fc.constantFrom(
  ...clock.flatMap((start) => clock.filter((end) => minutesOf(start) < minutesOf(end)).map((end) => `${start}-${end}`)),
);
const badTimes = ["", "9:00", "9-10", "9:0-10:00", "009:00-10:00", "9:00 - 10:00", "9:00-10:00-11:00", "9:00-10:00\n"];
const moreBadTimes = ["9:00-09:00", "10:00-9:00", "24:00-24:00", "23:00-25:00", "+9:00-10:00", "9:00:00-10:00"];

function calls(...rooms: string[]): fc.Arbitrary<Call[]> {
  const method = fc.constantFrom("book", "book", "cancel");
  return fc.array(fc.record({ method, room: fc.constantFrom(...rooms), time }), { minLength: 2, maxLength: 8 });
}

/** `rule` is the one to blame for any difference, where a later rule is being tried. */
function play(edge: typeof Edge, made: Call[], world: World, given: { room: string; rule?: number; options?: object }) {
  const { reception, diary, entries } = openOffice(edge, [], given.options);
  diary.insert({ room: given.room, time: "9:00-9:30" });
  world.note(`another program books ${JSON.stringify(given.room)} for 9:00-9:30`);
  for (const { method, room, time } of made) {
    world.compare(given.rule ?? (method === "book" ? 4 : 5), "the answer", reception[method](room, time));
    world.compare(given.rule ?? (method === "book" ? 3 : 5), "the diary", entries().sort());
    world.compare(given.rule ?? 6, "the agenda", reception.agenda(room));
  }
}

export default [
  scenario({
    name: "rooms are booked and cancelled",
    input: calls("A1", "A1", "A10", "1"),
    runs: 40,
    play: (edge: typeof Edge, made, world) => play(edge, made, world, { room: "A1" }),
  }),
  scenario({
    name: "a time has the wrong form",
    input: fc.constantFrom(...badTimes),
    examples: [...badTimes, ...moreBadTimes],
    runs: 1,
    play(edge: typeof Edge, text, world) {
      const outcome = outcomeOf(() => openOffice(edge, []).reception.book("A1", text));
      world.check(2, "a RangeError is thrown", outcome.state === "threw" && outcome.error instanceof RangeError);
    },
  }),
  scenario({
    name: "one room is spelled in several ways",
    stage: 2,
    input: calls("AB1", "ab1", " a B  1 ", "AB 10", "constructor"),
    runs: 25,
    play: (edge: typeof Edge, made, world) => play(edge, made, world, { room: "aB 1", rule: 7 }),
  }),
  scenario({
    name: "rooms need cleaning",
    stage: 3,
    input: fc.record({ made: calls("A1", "a 1", "B2", "constructor"), minutes: fc.constantFrom(0, 15, 16, 30, 600) }),
    runs: 30,
    play(edge: typeof Edge, { made, minutes }, world) {
      play(edge, made, world, { room: "A1", rule: 10, options: { cleaning: { " a1": minutes, B2: 15 } } });
    },
  }),
];
