import { fc, scenario, type World } from "@redbar/testkit/scenarios";
import type { Ticket } from "./src/given/reservation.js";
import type { CoachMap, Seat, SeatMap } from "./src/index.js";

type Code = typeof import("./src/index.js");

interface CoachPlan {
  size: number;
  percentReserved: number;
  /** Seats are reserved in steps of this, so that the free ones are not all in a row. */
  stride: number;
  numbering: { first: number; step: number };
  earlierId: string;
}

const coachNames = ["B", "A", "2", "1", "constructor"];
const smallSize = fc.integer({ min: 1, max: 10 });
/** 70% of 90 and of 170 is a whole number that floats miss. The first seat over 70% of 27 or 207 is below 70.5%. */
const anySize = fc.oneof(smallSize, fc.constantFrom(10, 20, 27, 90, 170, 207));
const anyPercent = fc.constantFrom(0, 0, 0, 20, 50, 60, 70, 100);
const coach = (size: fc.Arbitrary<number>, percentReserved: fc.Arbitrary<number>): fc.Arbitrary<CoachPlan> =>
  fc.record({
    size,
    percentReserved,
    stride: fc.constantFrom(1, 2, 3),
    numbering: fc.constantFrom(
      { first: 1, step: 1 },
      { first: 0, step: 1 },
      { first: 300, step: -1 },
      { first: 8, step: 2 },
    ),
    earlierId: fc.constantFrom("earlier", "earlier", ""),
  });

/** The seat count is worked out from a limit, since a random one would seldom land on it. */
const request = fc.record({
  aim: fc.constantFrom(
    "small",
    "the train's limit",
    "a coach's limit",
    "a coach's limit",
    "a coach's room",
    "the most room",
  ),
  coach: fc.nat(4),
  offset: fc.nat(1),
});

function coachMap({ size, percentReserved, stride, numbering, earlierId }: CoachPlan, index: number): CoachMap {
  const places = [...Array(size).keys()];
  const order = places.toSorted((one, other) => (one % stride) - (other % stride));
  const reserved = new Set(order.slice(size - Math.floor((size * percentReserved) / 100)));
  const seats = places.map((place) => ({
    number: numbering.first + place * numbering.step,
    reservationId: reserved.has(place) ? earlierId : null,
  }));
  return { name: coachNames[index], seats };
}

const free = (seats: readonly Seat[]): Seat[] => seats.filter(({ reservationId }) => reservationId === null);
const spareWithinLimit = (seats: readonly Seat[]): number =>
  Math.floor((seats.length * 7) / 10) - (seats.length - free(seats).length);
const allSeats = ({ coaches }: SeatMap): Seat[] => coaches.flatMap(({ seats }) => seats);
const textOf = ({ trainId, coaches }: SeatMap): string =>
  JSON.stringify([
    trainId,
    coaches.map(({ name, seats }) => [name, seats.map((seat) => [seat.number, seat.reservationId])]),
  ]);

function withTickets(map: SeatMap, tickets: Ticket[], reservationId: string): SeatMap {
  const sold = new Set(tickets.map(({ coach, seatNumber }) => `${coach} ${seatNumber}`));
  const coaches = map.coaches.map(({ name, seats }) => ({
    name,
    seats: seats.map((seat) => (sold.has(`${name} ${seat.number}`) ? { ...seat, reservationId } : seat)),
  }));
  return { ...map, coaches };
}

/** Right answers choose different seats, so nothing is compared with the reference. */
function checkChoice(world: World, map: SeatMap, seatCount: number, tickets: Ticket[], limitRule: number): void {
  const roomy = map.coaches.filter(({ seats }) => free(seats).length >= seatCount);
  const preferred = roomy.filter(({ seats }) => spareWithinLimit(seats) >= seatCount);
  const spare = spareWithinLimit(allSeats(map));
  const isRefused = tickets.length === 0;
  if (spare < seatCount)
    return world.check(limitRule, "it refuses, since over 70% of the train would be reserved", isRefused);
  if (roomy.length === 0) return world.check(5, "it refuses, since no coach has enough free seats", isRefused);
  const ruleToAccept = spare === seatCount ? 2 : preferred.length > 0 ? 3 : 4;
  world.check(ruleToAccept, "it accepts, since the train stays within 70% and a coach has room", !isRefused);
  if (isRefused) return;

  const chosen = map.coaches.find(({ name }) => tickets.every(({ coach }) => coach === name));
  const taken = free(chosen?.seats ?? []).filter(({ number }) =>
    tickets.some(({ seatNumber }) => seatNumber === number),
  );
  const isRight = taken.length === seatCount && tickets.length === seatCount;
  world.check(1, `the tickets are for ${seatCount} different free seats of one coach`, isRight);
  if (preferred.length > 0)
    world.check(
      3,
      "it chooses a coach that stays within 70%",
      preferred.some((each) => each === chosen),
    );
}

const emptyCoach = (size: number): CoachPlan => ({
  size,
  percentReserved: 0,
  stride: 1,
  numbering: { first: 1, step: 1 },
  earlierId: "",
});

/** A group that takes one coach to its limit, or one seat over it, where the other coach is the opposite choice. */
const closeChoices = [10, 27, 90, 170, 207].flatMap((size) =>
  [0, 1].flatMap((offset) =>
    [0, 1].map((place) => ({
      coaches: [emptyCoach(offset ? 2 * size : Math.floor((size * 7) / 10))].toSpliced(place, 0, emptyCoach(size)),
      requests: [{ aim: "a coach's limit" as const, coach: place, offset }],
    })),
  ),
);

export default [
  scenario({
    name: "a train gets several requests that are at or just over a limit",
    examples: closeChoices,
    input: fc.record({
      coaches: fc.oneof(
        fc.array(coach(anySize, anyPercent), { minLength: 1, maxLength: 3 }),
        // In a train of several small coaches with room, the train's limit does not decide first.
        fc.array(coach(smallSize, fc.constantFrom(0, 0, 20, 50, 60)), { minLength: 3, maxLength: 5 }),
      ),
      requests: fc.array(request, { minLength: 1, maxLength: 4 }),
    }),
    runs: 200,
    play({ PassengerTrain }: Code, { coaches, requests }, world) {
      const newMap = (): SeatMap => ({ trainId: "Express 1", coaches: coaches.map(coachMap) });
      const given = newMap();
      let map = newMap();
      const train = world.quietly(() => new PassengerTrain(given));

      for (const [index, { aim, coach, offset }] of requests.entries()) {
        const { seats } = map.coaches[coach % coaches.length];
        const limits = {
          small: 1,
          "the train's limit": spareWithinLimit(allSeats(map)),
          "a coach's limit": spareWithinLimit(seats),
          "a coach's room": free(seats).length,
          "the most room": Math.max(...map.coaches.map((each) => free(each.seats).length)),
        };
        const [seatCount, id] = [Math.max(1, limits[aim] + offset), `id-${index + 1}`];
        for (const { name, seats } of map.coaches)
          world.note(`coach ${name} has ${seats.length} seats, and ${free(seats).length} of them are free`);

        const tickets: Ticket[] = [];
        const confirmations: string[] = [];
        const reservation = world.role("reservation", {
          addTicket: (coach: string, seatNumber: number) => void tickets.push({ coach, seatNumber }),
          confirm: (reservationId: string) => void confirmations.push(`${reservationId} after ${tickets.length}`),
        });
        train.reserve(seatCount, id, reservation);

        checkChoice(world, map, seatCount, tickets, index > 0 ? 7 : 2);
        if (tickets.length === 0) world.check(6, "a refusal is not confirmed", confirmations.length === 0);
        else
          world.check(
            1,
            "it confirms once, with the id, after the tickets",
            confirmations.join() === `${id} after ${tickets.length}`,
          );
        map = withTickets(map, tickets, id);
        const isAsExpected = textOf(world.quietly(() => train.toSeatMap())) === textOf(map);
        world.check(
          tickets.length > 0 ? 7 : 6,
          "in toSeatMap, the seats on the tickets have their id and all else is as before",
          isAsExpected,
        );
      }
      world.check(8, "the map that the train was made from is unchanged", textOf(given) === textOf(newMap()));
    },
  }),
];
