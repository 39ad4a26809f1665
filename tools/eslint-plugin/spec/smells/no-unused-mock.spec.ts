import { describeSmell, inTest } from "./shop.js";

describeSmell("no-unused-mock", {
  valid: {
    "mocks that are stubbed or verified, and a stand-in": inTest(`
      const [prices, till] = [mock<Prices>("prices"), mock<Till>("till")];
      prices.priceOf.mockReturnValue(1);
      new Shop(prices, till, Any.role<Customer>()).sell("tea");
      expectConversation(till).toBe(() => till.ring(1));`),
    "a mock that a helper verifies": `
      const wasOpened = (till) => expect(till.open).toHaveBeenCalled();
      it("should open", () => { const till = mock<Till>("till"); new Shop(till); wasOpened(till); });`,
    "a mock that another hands out": inTest(`
      const [customers, guest] = [mock<Customers>("customers"), mock<Customer>("guest")];
      customers.createGuest.mockReturnValue(guest);
      new Shop(customers);
      expect(guest.greet).toHaveBeenCalled();`),
    "a function that is passed in an object": inTest(`
      const ring = vi.fn();
      new Shop({ ring });
      expect(ring).toHaveBeenCalledWith(1);`),
  },
  invalid: {
    "mocks that the code never gets": inTest(`
      const customer = mock<Customer>("customer"); // ← stranded
      const priceOf = vi.fn().mockReturnValue(1); // ← stranded
      const till = mock<Till>("till"); // ← stranded
      const other = { ring: vi.fn() }; // ← stranded
      new Shop().sell("tea");
      expectConversation(till).toBe(() => till.open());
      expect(other.ring).not.toHaveBeenCalled();`),
    "mocks that are only passed in": inTest(`
      const till = mock<Till>("till"); // ← idle
      new Shop(till, mock<Prices>("prices")); // ← idle`),
  },
});
