import { inspect, stripVTControlCharacters } from "node:util";
import { Any, expectConversation, mock, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { Money } from "./money.js";

/** Each way in which a spec can say "this call has these arguments", as a question. */
const waysToMatch = Object.entries({
  calledWith(expected, actual) {
    const channel = mock("channel");
    channel.send.calledWith(...expected).mockReturnValue(true);
    return channel.send(...actual) === true;
  },
  toHaveBeenCalledWith(expected, actual) {
    const channel = mock("channel");
    channel.send(...actual);
    return passes(() => expect(channel.send).toHaveBeenCalledWith(...expected));
  },
  expectConversation(expected, actual) {
    const channel = mock("channel");
    channel.send(...actual);
    return passes(() => expectConversation(channel).toBe(() => channel.send(...expected)));
  },
});

function passes(assertion) {
  try {
    assertion();
    return true;
  } catch (error) {
    if (error.name !== "AssertionError") throw error;
    return false;
  }
}

describe.each(waysToMatch)("%s", (_way, matches) => {
  it.each([
    ["mock", () => mock("siren")],
    ["stand-in", () => Any.role("siren")],
  ])("should tell one %s from another of the same name", (_kind, make) => {
    const [one, another] = [make(), make()];

    expect(matches([one], [one])).toBe(true);
    expect(matches([{ alarms: [one] }], [{ alarms: [one] }])).toBe(true);
    expect(matches([expect.anything()], [one])).toBe(true);
    expect(matches([one], [another])).toBe(false);
    expect(matches([one], [{}])).toBe(false);
    expect(matches([{ alarms: [one] }], [{ alarms: [another] }])).toBe(false);
    expect(matches([new Set([one])], [new Set([another])])).toBe(false);
  });

  it("should tell apart values that differ only in #private fields", () => {
    expect(matches([new Money(1)], [new Money(1)])).toBe(true);
    expect(matches([new Money(1)], [new Money(2)])).toBe(false);
    expect(matches([[{ price: new Money(1) }]], [[{ price: new Money(2) }]])).toBe(false);
    expect(matches([new Map([[1, new Money(1)]])], [new Map([[1, new Money(2)]])])).toBe(false);
  });

  it.each([
    [[1], [1, 2]],
    [[1], [1, undefined]],
    [[], [1]],
    [[1, 2], [1]],
  ])("should not take %j for %j", (expected, actual) => {
    expect(matches(expected, actual)).toBe(false);
  });
});

describe("a failed expectation", () => {
  it.each([
    ["toHaveBeenCalledWith", (send) => expect(send).toHaveBeenCalledWith(2)],
    ["toHaveBeenCalledTimes", (send) => expect(send).toHaveBeenCalledTimes(2)],
    ["not.toHaveBeenCalled", (send) => expect(send).not.toHaveBeenCalled()],
    ["toHaveBeenCalled after a reset", (send) => expect(send.mockReset()).toHaveBeenCalled()],
  ])("should name role and method in %s", (_matcher, check) => {
    const channel = mock("channel");
    channel.send(1);

    const message = stripVTControlCharacters(thrownBy(() => check(channel.send)).message);

    expect(message).toContain('"channel.send"');
    expect(message).not.toContain("vi.fn()");
  });

  it("should print the order of calls across mocks as one diff", () => {
    const [door, light] = [mock("door"), mock("light")];
    door.unlock();
    door.open();
    light.turnOn();

    const failure = thrownBy(() =>
      expectConversation(door, light).toBe(() => {
        light.turnOn();
        door.unlock();
        door.open();
      }),
    );

    expect(failure.message.split("\n")).toEqual([
      "light.turnOn() was sent out of order: it belongs before door.unlock().",
      "",
      "- expected, but not sent",
      "+ sent, but not expected",
      "",
      "- light.turnOn()",
      "  door.unlock()",
      "  door.open()",
      "+ light.turnOn()",
    ]);
  });
});

describe("a mock that is handled as a value", () => {
  it.each([
    ["awaited", async (channel) => expect(await channel).toBe(channel)],
    ["resolved with", (channel) => expect(Promise.resolve(channel)).resolves.toBe(channel)],
    ["spread", (channel) => expect({ ...channel }).toEqual({})],
    ["spread as a list", (channel) => expect(() => [...channel]).toThrow(TypeError)],
    ["put in a string", (channel) => expect(`${channel}`).toBe("channel")],
    ["logged", (channel) => expect(inspect({ channel })).toBe("{ channel: channel }")],
    ["turned into JSON", (channel) => expect(JSON.stringify(channel)).toBe("{}")],
    ["compared", (channel) => expect(channel).not.toStrictEqual(mock("other"))],
    ["looked for", (channel) => expect([channel]).not.toContainEqual(mock("other"))],
    ["printed in a failure", (channel) => expect(() => expect([channel]).toEqual([1])).toThrow("[ channel ]")],
  ])("should neither hang nor record a call when it is %s", async (_how, handle) => {
    const channel = mock("channel");

    await handle(channel);

    expectConversation(channel).toBeSilent();
  });
});
