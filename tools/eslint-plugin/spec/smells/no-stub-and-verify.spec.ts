import { describeSmell, inTest } from "./shop.js";

describeSmell("no-stub-and-verify", {
  valid: {
    "a function that acquires something": inTest(`
      const openTill = vi.fn(() => aTill());
      new Shop(openTill).sell("tea");
      expect(openTill).toHaveBeenCalledOnce();`),
    "a command that answers, and is marked as one": `
      interface Card {
        /** @command */
        charge(amount: number): boolean;
      }
      it("should charge once", () => {
        const card = mock<Card>("card");
        card.charge.mockReturnValue(true);
        expectConversation(card).toBe(() => card.charge(1));
        expect(card.charge.mock.calls).toEqual([[1]]);
      });`,
    "a bare function that is handed over as a marked command": `
      interface Card {
        /** @command */
        charge(amount: number): boolean;
      }
      declare function pay(first: Card, second: Card): void;
      it("should charge each card once", () => {
        const [charge, other] = [vi.fn(() => false), vi.fn(() => true)];
        pay({ charge }, { charge: other });
        expect(charge).toHaveBeenCalledOnce();
        expect(other).toHaveBeenCalledOnce();
      });`,
    "a stubbed query and a verified command": inTest(`
      const [prices, till] = [mock<Prices>("prices"), mock<Till>("till")];
      prices.priceOf.calledWith("tea").mockReturnValue(1);
      expectConversation(prices, till).toBe(() => till.ring(1));`),
    "a command that is made to fail, or to wait": inTest(`
      const till = mock<Till>("till");
      till.ring.mockImplementation(throwing(Any.error()));
      till.settle.mockReturnValue(new Promise(() => {}));
      expectConversation(till).toBe(() => { till.ring(1); till.settle(); });`),
    "two mocks from one helper": `
      const somePrices = () => mock<Prices>("prices");
      it("should ask", () => {
        const [first, second] = [somePrices(), somePrices()];
        first.priceOf.mockReturnValue(1);
        expect(second.priceOf).toHaveBeenCalledWith("tea");
      });`,
    "a query whose count is a requirement": {
      options: { counted: ["priceOf"] },
      code: inTest(`
      const ask = vi.fn(() => 1);
      new Shop({ priceOf: ask }).sell("tea");
      expect(ask).toHaveBeenCalledOnce();`),
    },
  },
  invalid: {
    "each way to verify a stubbed query": inTest(`
      const prices = mock<Prices>("prices");
      prices.priceOf.calledWith("tea").mockReturnValue(1);
      expect(prices.priceOf).toHaveBeenCalledWith("tea"); // ← both
      expect(prices.priceOf.mock.calls).toHaveLength(1); // ← both
      expectConversation(prices).toBe(() => prices.priceOf("tea")); // ← both`),
    "a function known by two names, and a spy": inTest(`
      const priceOf = vi.fn(() => 1);
      const prices = { priceOf };
      const shop = new Shop(prices);
      const total = vi.spyOn(shop, "total").mockReturnValue(1);
      expect(prices.priceOf).toHaveBeenCalledOnce(); // ← both
      expect(total).toHaveBeenCalledOnce(); // ← both`),
    "a bare function that is handed over as the query beside a marked command": `
      interface Card {
        /** @command */
        charge(amount: number): boolean;
        limit(): number;
      }
      declare function pay(card: Card): void;
      it("should ask", () => {
        const limit = vi.fn(() => 1);
        pay({ charge: () => true, limit });
        expect(limit).toHaveBeenCalledOnce(); // ← both
      });`,
    "a stub made in a helper": `
      function setUp() { const prices = mock<Prices>("prices"); prices.priceOf.mockReturnValue(1); return { prices }; }
      it("should ask", () => {
        const { prices } = setUp();
        expect(prices.priceOf).toHaveBeenCalledWith("tea"); // ← both
      });`,
  },
});
