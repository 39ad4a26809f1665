import type { Destination, DestinationFactory } from "../src/index.js";

/** Each `create` has the next of these outcomes, so a destination too many shows as the wrong one, or as an error. */
export function aFactoryOf(...outcomes: (Destination | Error)[]): DestinationFactory {
  return {
    create() {
      const outcome = outcomes.shift() ?? new Error("One destination too many was created");
      if (outcome instanceof Error) throw outcome;
      return outcome;
    },
  };
}
