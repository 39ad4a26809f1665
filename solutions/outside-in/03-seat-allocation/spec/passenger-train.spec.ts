import { Any, expectConversation, inAnyOrder, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { PassengerTrain, type ReservationInProgress, type Train } from "../src/index.js";
import { aSeatMap } from "./seat-maps.js";

describe("PassengerTrain", () => {
  it("should add a ticket for each free seat that it takes, and then confirm (rule 1)", () => {
    // GIVEN a train in which only two seats will do
    const train = new PassengerTrain(aSeatMap({ A: ".", B: "x.x.", C: ".", D: "." }));
    const reservation = mock<ReservationInProgress>("reservation");
    const reservationId = Any.string();

    // WHEN
    train.reserve(2, reservationId, reservation);

    // THEN
    expectConversation(reservation).toBe(() => {
      inAnyOrder(() => {
        reservation.addTicket("B", 12);
        reservation.addTicket("B", 14);
      });
      reservation.confirm(reservationId);
    });
  });

  it.each([
    { seatCount: 7, capacity: 10 },
    { seatCount: 63, capacity: 90 },
  ])("should accept $seatCount of $capacity seats, which is exactly the limit (rule 2)", ({ seatCount, capacity }) => {
    // GIVEN
    const train = new PassengerTrain(aSeatMap({ A: ".".repeat(capacity) }));

    // WHEN
    const tickets = ticketsFrom(train, seatCount);

    // THEN
    expect(tickets).toHaveLength(seatCount);
  });

  it("should refuse what would take all its coaches together over the limit (rule 2)", () => {
    // GIVEN 9 of 14 seats reserved, where 10 would be 71%
    const train = new PassengerTrain(aSeatMap({ A: "....", B: "xxxxxxxxx." }));

    // WHEN
    const tickets = ticketsFrom(train, 1);

    // THEN
    expect(tickets).toEqual([]);
  });

  it("should refuse what is over the limit by less than half a percent (rule 2)", () => {
    // GIVEN 27 seats, of which 19 would be 70.4%
    const train = new PassengerTrain(aSeatMap({ A: ".".repeat(27) }));

    // WHEN
    const tickets = ticketsFrom(train, 19);

    // THEN
    expect(tickets).toEqual([]);
  });

  it("should choose the coach that stays within the limit, if only just (rule 3)", () => {
    // GIVEN coaches that would be 75%, 70% and 75% full
    const train = new PassengerTrain(aSeatMap({ A: "x...", B: "xxxxx.....", C: "x..." }));

    // WHEN
    const tickets = ticketsFrom(train, 2);

    // THEN
    expect(tickets.map(({ coach }) => coach)).toEqual(["B", "B"]);
  });

  it("should take a coach over the limit to keep a group together (rule 4)", () => {
    // GIVEN
    const train = new PassengerTrain(aSeatMap({ A: "...", B: ".....", C: "..." }));

    // WHEN
    const tickets = ticketsFrom(train, 4);

    // THEN
    expect(tickets.map(({ coach }) => coach)).toEqual(["B", "B", "B", "B"]);
  });

  it("should refuse a group that fits in no one coach (rule 5)", () => {
    // GIVEN
    const train = new PassengerTrain(aSeatMap({ A: "x...", B: "...", C: "..." }));

    // WHEN
    const tickets = ticketsFrom(train, 4);

    // THEN
    expect(tickets).toEqual([]);
  });

  it.each<{ reason: string; coaches: Record<string, string> }>([
    { reason: "it is too full", coaches: { A: "xxxxx....." } },
    { reason: "no coach has room", coaches: { A: "..", B: "..", C: ".." } },
  ])("should say nothing and change nothing when $reason (rule 6)", ({ coaches }) => {
    // GIVEN
    const map = aSeatMap(coaches);
    const train = new PassengerTrain(structuredClone(map));
    const reservation = mock<ReservationInProgress>("reservation");

    // WHEN
    train.reserve(3, Any.string(), reservation);

    // THEN
    expectConversation(reservation).toBeSilent();
    expect(train.toSeatMap()).toEqual(map);
  });

  it("should show the seats on the tickets under their id, and all else as it was (rule 7)", () => {
    // GIVEN
    const map = aSeatMap({ B: "xx", A: "..x......." });
    const train = new PassengerTrain(structuredClone(map));
    const reservationId = Any.string();

    // WHEN
    const sold = ticketsFrom(train, 2, reservationId).map(({ seatNumber }) => seatNumber);

    // THEN
    const [full, roomy] = map.coaches;
    const seats = roomy.seats.map((seat) => (sold.includes(seat.number) ? { ...seat, reservationId } : seat));
    expect(train.toSeatMap()).toEqual({ trainId: map.trainId, coaches: [full, { name: roomy.name, seats }] });
  });

  it("should count the seats that it has reserved itself (rule 7)", () => {
    // GIVEN
    const train = new PassengerTrain(aSeatMap({ A: ".........." }));
    ticketsFrom(train, 5);

    // WHEN
    const tickets = ticketsFrom(train, 3);

    // THEN
    expect(tickets).toEqual([]);
  });

  it("should leave the map that it was made from alone (rule 8)", () => {
    // GIVEN
    const map = aSeatMap({ A: "...." });
    const original = structuredClone(map);

    // WHEN
    ticketsFrom(new PassengerTrain(map), 1);

    // THEN
    expect(map).toEqual(original);
  });
});

function ticketsFrom(train: Train, seatCount: number, reservationId = Any.string()) {
  const tickets: { coach: string; seatNumber: number }[] = [];
  train.reserve(seatCount, reservationId, {
    addTicket: (coach, seatNumber) => void tickets.push({ coach, seatNumber }),
    confirm: () => {},
  });
  return tickets;
}
