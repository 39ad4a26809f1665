import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { EitherGuard } from "../src/index.js";
import { type Attempt, FakeGuard } from "./guards.js";

describe("EitherGuard (rule 8)", () => {
  it("should accept whoever the first guard accepts, and keep the password from the second", () => {
    // GIVEN
    const [first, second] = [new FakeGuard(true), new FakeGuard(false)];
    const attempt: Attempt = [Any.string(), Any.string()];

    // WHEN
    const accepted = new EitherGuard(first, second).loginWith(...attempt);

    // THEN
    expect(accepted).toBe(true);
    expect(first.attempts).toEqual([attempt]);
    expect(second.attempts).toEqual([]);
  });

  it.each([true, false])("should answer %s as the second guard does when the first refuses", (answer) => {
    // GIVEN
    const [first, second] = [new FakeGuard(false), new FakeGuard(answer)];
    const attempt: Attempt = [Any.string(), Any.string()];

    // WHEN
    const accepted = new EitherGuard(first, second).loginWith(...attempt);

    // THEN
    expect(accepted).toBe(answer);
    expect(first.attempts).toEqual([attempt]);
    expect(second.attempts).toEqual([attempt]);
  });
});
