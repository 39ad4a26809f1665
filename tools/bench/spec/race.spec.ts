import { describe, expect, it } from "vitest";
import { race, rowsAgainstVitest } from "../src/measuring/against-vitest.js";

const taking = (...seconds) => seconds.map((redbar, at) => ({ name: `number-${at}`, redbar, vitest: 1 }));

describe("A race against Vitest", () => {
  it("should give the median of the rounds that were asked for", async () => {
    const seconds = [9, 1, 2, 50];

    const times = await race(
      { name: "one", rounds: 3 },
      async () => ({ work: seconds.shift() }),
      async () => 1,
    );

    expect(times).toEqual({ work: { name: "one", redbar: 2, vitest: 1 } });
  });

  it("should hold the median exercise to the limit, and only report the slowest", () => {
    expect(rowsAgainstVitest("a check", taking(9, 1, 2), 2)).toMatchObject([
      { result: "2.00× its time", must: "at most 2×", holds: true },
      { result: "9.00× its time", holds: true },
    ]);
    expect(rowsAgainstVitest("a check", taking(1, 2.1, 2.2), 2)[0].holds).toBe(false);
  });
});
