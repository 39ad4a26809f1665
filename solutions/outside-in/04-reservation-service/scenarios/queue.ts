import { awkward, fc, scenario } from "@redbar/testkit/scenarios";
import type { Reservation, ReservationRequest } from "../src/index.js";

type Code = typeof import("../src/index.js");

const traveller = fc.record({
  trainId: fc.constantFrom("express", "express", "local"),
  seatCount: fc.integer({ min: 1, max: 2 }),
  comesAfterMs: fc.constantFrom(0, 0, 15, 25, 100),
  takesMs: fc.constantFrom(10, 10, 0, 86_400_000),
  ending: fc.constantFrom("answers", "answers", "answers", "rejects", "throws"),
  error: awkward.thrown(),
  /** Asks again the moment that the first answer comes, while others may be waiting. */
  asksAgain: fc.constantFrom(false, false, true),
});
type Traveller = typeof traveller extends fc.Arbitrary<infer Value> ? Value : never;

const pass = (milliseconds: number): Promise<void> | undefined =>
  milliseconds > 0 ? new Promise((resolve) => setTimeout(resolve, milliseconds)) : undefined;

export const queue = scenario({
  name: "travellers come to a queue while its office is busy, idle or failing",
  input: fc.array(traveller, { minLength: 1, maxLength: 6, size: "max" }),
  runs: 35,
  async play({ OneAtATime }: Code, travellers, world) {
    const arrivals: Traveller[] = [];
    let [started, underWay] = [0, 0];
    const work = async ({ trainId, takesMs, ending, error }: Traveller, number: number): Promise<Reservation> => {
      underWay++;
      await pass(takesMs);
      underWay--;
      if (ending === "rejects") throw error;
      return { trainId, reservationId: `id-${number}`, tickets: [] };
    };
    const office = world.role("office", {
      reserve({ trainId, seatCount }: ReservationRequest) {
        const next = arrivals[started++] ?? arrivals[0];
        world.check(9, "the office gets a request only when the one before has ended", underWay === 0);
        const isNext = started <= arrivals.length && trainId === next.trainId && seatCount === next.seatCount;
        world.check(9, "the office gets each request once, in the order they came", isNext);
        if (next.ending === "throws") throw next.error;
        return work(next, started);
      },
    });
    const line = new OneAtATime(office);
    const stuck = world.quietly(() => new OneAtATime({ reserve: () => new Promise(() => {}) }));
    void world.quietly(() => stuck.reserve({ trainId: "another office's", seatCount: 1 }));

    const ask = async (each: Traveller): Promise<void> => {
      const number = arrivals.push(each);
      const rule = arrivals.some(({ ending }) => ending !== "answers") ? 10 : 9;
      const isOwn = await line.reserve({ trainId: each.trainId, seatCount: each.seatCount }).then(
        (answer) => each.ending === "answers" && answer?.reservationId === `id-${number}`,
        (error: unknown) => each.ending !== "answers" && error === each.error,
      );
      world.check(rule, `caller ${number} gets the office's answer or error for their own request`, isOwn);
    };
    await Promise.all(
      travellers.map(async (each) => {
        await pass(each.comesAfterMs);
        await ask(each);
        if (each.asksAgain) await ask({ ...each, seatCount: 3 });
      }),
    );
  },
});
