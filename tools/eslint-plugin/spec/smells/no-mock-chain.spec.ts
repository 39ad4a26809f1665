import { describeSmell, inTest } from "./shop.js";

describeSmell("no-mock-chain", {
  valid: {
    "a hand-written recorder whose commands happen to return something": inTest(`
      const rung: number[] = [];
      const counter: { till(): Till } = {
        till: () => ({ ring: (amount) => rung.push(amount), open() {}, settle: aTill().settle }),
      };`),
    "a method whose parameters are unknown": `
      import type { Fleet, Train } from "./unknown.js";
      const [fleet, train] = [mock<Fleet>("fleet"), mock<Train>("train")];
      fleet.pick.mockReturnValue(train);
      train.seats.mockReturnValue(1);`,
    "the product of a factory or of a look-up": inTest(`
      const [customers, customer] = [mock<Customers>("customers"), mock<Customer>("customer")];
      customers.createGuest.mockReturnValue(customer);
      customers.find.mockReturnValue(customer);
      customer.address.mockReturnValue(Any.role<Address>());`),
    "a mock that is handed out and only fails": inTest(`
      const [customer, address] = [mock<Customer>("customer"), mock<Address>("address")];
      customer.address.mockReturnValue(address);
      address.city.mockImplementation(throwing(Any.error()));`),
  },
  invalid: {
    "a getter that hands out a stubbed mock": inTest(`
      const [customer, address] = [mock<Customer>("customer"), mock<Address>("address")];
      customer.address.mockReturnValue(address); // ← chained
      address.city.mockReturnValue("Oslo");`),
    "a chain of vi.fn": inTest(`
      const address = { city: vi.fn(() => "Oslo") };
      new Shop({ address: vi.fn().mockReturnValue(address) }); // ← chained`),
    "a chain written by hand": inTest(`
      const customer: Customer = { greet() {}, address: () => ({ city: () => "Oslo" }) }; // ← chained`),
    "a chain through a helper": `
      function anAddress() { const address = mock<Address>("address"); address.city.mockReturnValue("Oslo"); return address; }
      it("should deliver", () => {
        mock<Customer>("customer").address.mockReturnValue(anAddress()); // ← chained
      });`,
  },
});
