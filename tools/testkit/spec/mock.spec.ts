import { expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it, vi } from "vitest";

describe("mock", () => {
  it("should answer undefined until it is stubbed", () => {
    expect(mock("prices").of("tea")).toBeUndefined();
  });

  it("should prefer a particular stub to the general one, whichever came first", () => {
    const prices = mock("prices");
    prices.of.calledWith("tea").mockReturnValue(3);
    prices.of.mockReturnValue(1);
    prices.of.calledWith("cake").mockReturnValue(5);

    expect(["tea", "cake", "water"].map((item) => prices.of(item))).toEqual([3, 5, 1]);
  });

  it("should prefer the later of two stubs that match", () => {
    const prices = mock("prices");
    prices.of.calledWith(expect.any(String)).mockReturnValue(1);
    prices.of.calledWith("tea").mockReturnValue(3);

    expect(["tea", "cake", 7].map((item) => prices.of(item))).toEqual([3, 1, undefined]);
  });

  it("should fall back on the general stub when a one-off answer is used up", () => {
    const prices = mock("prices");
    prices.of.mockReturnValue(1).calledWith("tea").mockReturnValueOnce(3);

    expect([prices.of("tea"), prices.of("tea")]).toEqual([3, 1]);
  });

  it("should match a call that a stub makes to its own method", () => {
    const prices = mock("prices");
    prices.of.calledWith("tea").mockReturnValue(3);
    prices.of.calledWith("pot").mockImplementation(() => 4 * prices.of("tea"));

    expect(prices.of("pot")).toBe(12);
  });

  it("should return itself from a fluent method", () => {
    const builder = mock("builder");
    builder.add.mockReturnThis();

    expect(builder.add(1)).toBe(builder);
  });

  it("should keep a property that it is given", () => {
    expect(Object.assign(mock("sensor"), { id: 7 }).id).toBe(7);
  });

  it("should forget calls but not stubs when Vitest clears all mocks", () => {
    const light = mock("light");
    light.isOn.calledWith().mockReturnValue(true);
    light.turnOn();

    vi.clearAllMocks();

    expectConversation(light).toBeSilent();
    expect(light.isOn()).toBe(true);
  });

  it("should forget stubs, and take new ones, when Vitest resets all mocks", () => {
    const prices = mock("prices");
    prices.of.mockReturnValue(1).calledWith("tea").mockReturnValue(3);

    vi.resetAllMocks();
    prices.of.calledWith("cake").mockReturnValue(5);

    expect([prices.of("tea"), prices.of("cake")]).toEqual([undefined, 5]);
  });

  it("should queue the one-off answers for the same arguments", () => {
    const prices = mock("prices");
    prices.of.calledWith("tea").mockReturnValueOnce(3);
    prices.of.calledWith(expect.any(String)).mockReturnValue(1);
    prices.of.calledWith("tea").mockReturnValueOnce(4);

    expect([prices.of("tea"), prices.of("cake"), prices.of("tea")]).toEqual([3, 1, 4]);
  });

  it("should keep apart the stubs for two mocks that look alike", () => {
    const [prices, tea, cake] = [mock("prices"), mock(), mock()];
    prices.of.calledWith(tea).mockReturnValue(3);
    prices.of.calledWith(cake).mockReturnValue(5);

    expect([prices.of(tea), prices.of(cake)]).toEqual([3, 5]);
  });

  it("should print as its name until `toString` is stubbed, and not count that as a message", () => {
    const price = mock("price");
    const before = `${price}`;
    price.toString.mockReturnValue("3 EUR");

    expect([before, `${price}`]).toEqual(["price", "3 EUR"]);
    expectConversation(price).toBeSilent();
  });

  it("should be iterable once its iterator is stubbed", async () => {
    const basket = mock("basket");
    basket[Symbol.iterator].mockImplementation(() => ["tea"].values());
    basket[Symbol.asyncIterator].mockImplementation(async function* () {
      yield "cake";
    });

    const items = [...basket];
    for await (const item of basket) items.push(item);

    expect(items).toEqual(["tea", "cake"]);
  });

  it("should not be iterated when it is compared or printed", () => {
    const [basket, other] = [mock("basket"), mock("other")];

    expect([basket]).toEqual([basket]);
    expect(() => expect({ basket }).toStrictEqual({ basket: other })).toThrow("basket");
    expect(() => expect([]).toEqual(basket)).toThrow("equal");
    expect({ basket }).toMatchObject({ basket });
    expectConversation(basket, other).toBeSilent();
  });

  it("should need no name", () => {
    const light = mock();
    light.turnOn();

    expect(() => expectConversation(light).toBeSilent()).toThrow("mock.turnOn()");
  });

  it.each(["", {}])("should refuse %j as a name", (name) => {
    expect(() => mock(name)).toThrow('mock<Channel>("channel")');
  });
});
