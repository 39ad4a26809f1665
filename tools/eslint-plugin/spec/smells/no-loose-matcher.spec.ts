import { describeSmell, inTest } from "./shop.js";

describeSmell("no-loose-matcher", {
  valid: {
    "a report of an error that the test cannot foresee": inTest(
      `expect(mock<{ failed(error: unknown): void }>("log").failed).toHaveBeenCalled();`,
    ),
    "matchers that say something": inTest(`
      const till = mock<Till>("till");
      expect([]).toEqual([expect.any(Shop), expect.objectContaining({ item: "tea" }), expect.stringMatching(/^a/)]);
      expect(till.open).toHaveBeenCalled();
      expect(till.ring).not.toHaveBeenCalledWith(expect.anything());`),
    "a guard before the real expectation": inTest(`
      const total = new Shop().total();
      expect(total).toBeDefined();
      expect(total).toBe(0);`),
  },
  invalid: {
    "matchers that accept anything": inTest(`
      const till = mock<Till>("till");
      expect(till.ring).toHaveBeenCalledWith(expect.anything()); // ← anything
      expect(till.ring).toHaveBeenCalledWith(expect.any(Number)); // ← anything
      expect(till).toEqual(expect.objectContaining({})); // ← anything
      expect(new Shop().name).toEqual(expect.stringMatching(/.*/)); // ← anything`),
    "a call with any arguments": inTest(`expect(mock<Till>("till").ring).toHaveBeenCalled(); // ← anyArguments`),
    "any result": inTest(`expect(new Shop().total()).toBeDefined(); // ← anyResult`),
  },
});
