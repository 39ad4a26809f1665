import { fc, scenario } from "@redbar/testkit/scenarios";
import { openStation } from "./acceptance/station.js";
import type * as Edge from "./src/index.js";

const height = fc.constantFrom(9, 40, 41, 100);
const heights = fc.record({ C: height, A: height, B: height });
const booking = fc.record({
  call: fc.constantFrom("bookAtKiosk" as const, "bookByApp" as const),
  who: fc.constantFrom("101", "102", "$&"),
  bag: height,
});
const lockerId = fc.constantFrom("A", "B", "C", "constructor");
const rounds = fc.array(
  fc.record({ released: fc.array(lockerId, { maxLength: 3 }), bookings: fc.array(booking, { maxLength: 5 }) }),
  { minLength: 2, maxLength: 4 },
);

export default [
  scenario({
    name: "lockers are booked and released, until one booking finds none",
    input: fc.record({ heights, rounds }),
    runs: 40,
    play(edge: typeof Edge, { heights, rounds }, world) {
      const { service, newMessages } = openStation(edge, heights);
      for (const [round, { released, bookings }] of rounds.entries()) {
        for (const id of released) service.release(id);
        world.compare(2, "the messages", newMessages());
        for (const { call, who, bag } of bookings) {
          service[call](who, bag);
          const messages = newMessages();
          world.compare(round === 0 ? 1 : 2, "the messages", messages);
          if (messages.some((message) => /full|No locker/.test(message))) return;
        }
      }
    },
  }),
  scenario({
    name: "bookings wait for lockers",
    stage: 2,
    input: fc.record({ heights, rounds }),
    play(edge: typeof Edge, { heights, rounds }, world) {
      const { service, newMessages } = openStation(edge, heights);
      for (const [round, { released, bookings }] of rounds.entries()) {
        for (const id of released) {
          service.release(id);
          world.compare(6, "the messages", newMessages());
        }
        for (const { call, who, bag } of bookings) {
          service[call](who, bag);
          world.compare(round === 0 ? 5 : 7, "the messages", newMessages());
        }
      }
    },
  }),
];
