import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type IntruderResponse, Keypad, type Lock } from "../src/index.js";

/** An anonymous string is never the right code, which is another anonymous string. */
function guess(keypad: Keypad, times: number): void {
  Any.arrayOf(Any.string, times).forEach((code) => keypad.enter(code));
}

describe("Keypad", () => {
  it("should release the lock for the right code (rule 5)", () => {
    // GIVEN
    const [lock, response] = [mock<Lock>("lock"), mock<IntruderResponse>("response")];
    const code = Any.string();

    // WHEN
    new Keypad(Any.string(), code, lock, response).enter(code);

    // THEN
    expectConversation(lock, response).toBe(() => {
      lock.release();
    });
  });

  it("should keep the lock shut for wrong codes (rule 5)", () => {
    // GIVEN
    const lock = mock<Lock>("lock");
    const code = Any.string();
    const keypad = new Keypad(Any.string(), code, lock, Any.role<IntruderResponse>());

    // WHEN
    keypad.enter(Any.otherThan(code));
    keypad.enter(code + Any.string());
    keypad.enter("");

    // THEN
    expectConversation(lock).toBeSilent();
  });

  it.each([
    { guesses: 2, alarms: 0 },
    { guesses: 3, alarms: 1 },
    { guesses: 5, alarms: 1 },
    { guesses: 6, alarms: 2 },
  ])("should raise $alarms alarms for $guesses wrong codes in a row (rule 6)", ({ guesses, alarms }) => {
    // GIVEN
    const response = mock<IntruderResponse>("response");
    const keypad = new Keypad(Any.string(), Any.string(), Any.role<Lock>(), response);

    // WHEN
    guess(keypad, guesses);

    // THEN
    expect(response.intruderIn).toHaveBeenCalledTimes(alarms);
  });

  it("should forget wrong codes once the right one is entered (rule 6)", () => {
    // GIVEN
    const response = mock<IntruderResponse>("response");
    const code = Any.string();
    const keypad = new Keypad(Any.string(), code, Any.role<Lock>(), response);
    guess(keypad, 2);
    keypad.enter(code);

    // WHEN
    guess(keypad, 2);

    // THEN
    expectConversation(response).toBeSilent();
  });

  it("should report its zone at the third wrong code after a right one (rule 6)", () => {
    // GIVEN
    const response = mock<IntruderResponse>("response");
    const [zone, code] = [Any.string(), Any.string()];
    const keypad = new Keypad(zone, code, Any.role<Lock>(), response);
    keypad.enter(code);

    // WHEN
    guess(keypad, 3);

    // THEN
    expectConversation(response).toBe(() => {
      response.intruderIn(zone);
    });
  });
});
