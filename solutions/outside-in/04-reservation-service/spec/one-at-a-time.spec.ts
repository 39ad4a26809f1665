import { setImmediate as nextTurn } from "node:timers/promises";
import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Office, OneAtATime } from "../src/index.js";
import { anyRequest, anyReservation } from "./travellers.js";

describe("OneAtATime", () => {
  it("should start each request only when the one before has ended (rule 9)", async () => {
    // GIVEN
    const requests = Any.arrayOf(anyRequest);
    const events: string[] = [];
    const queue = new OneAtATime({
      reserve: async ({ trainId }) => {
        events.push(`start ${trainId}`);
        await nextTurn();
        events.push(`end ${trainId}`);
        return anyReservation();
      },
    });

    // WHEN
    await Promise.all(requests.map((request) => queue.reserve(request)));

    // THEN
    expect(events).toEqual(requests.flatMap(({ trainId }) => [`start ${trainId}`, `end ${trainId}`]));
  });

  it("should give each caller the answer to their own request (rule 9)", async () => {
    // GIVEN
    const office = mock<Office>("office");
    const [first, second] = [anyRequest(), anyRequest()];
    const [firstAnswer, secondAnswer] = [anyReservation(), anyReservation()];
    office.reserve.calledWith(first).mockResolvedValue(firstAnswer);
    office.reserve.calledWith(second).mockResolvedValue(secondAnswer);
    const queue = new OneAtATime(office);

    // WHEN
    const answers = await Promise.all([queue.reserve(first), queue.reserve(second)]);

    // THEN
    expect(answers).toEqual([firstAnswer, secondAnswer]);
  });

  it("should fail one caller only, and go on with the next (rule 10)", async () => {
    // GIVEN
    const office = mock<Office>("office");
    const [failure, reservation] = [Any.error(), anyReservation()];
    office.reserve.mockRejectedValueOnce(failure).mockResolvedValueOnce(reservation);
    const queue = new OneAtATime(office);

    // WHEN
    const outcomes = await Promise.allSettled([queue.reserve(anyRequest()), queue.reserve(anyRequest())]);

    // THEN
    expect(outcomes).toEqual([
      { status: "rejected", reason: failure },
      { status: "fulfilled", value: reservation },
    ]);
  });
});
