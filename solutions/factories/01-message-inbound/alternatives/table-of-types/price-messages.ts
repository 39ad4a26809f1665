import type { Frame } from "./frame.js";
import { InvalidMessage } from "./given/invalid-message.js";
import type { Message, MessageFactory } from "./message.js";
import type { PriceList } from "./price-list.js";

interface Recipe {
  needs: [reason: string, holds: (frame: Frame) => boolean][];
  apply: (frame: Frame, prices: PriceList) => void;
}

const CODE: Recipe["needs"][number] = ["no code", ({ code }) => code.length > 0];
const NAME: Recipe["needs"][number] = ["no name", ({ name }) => name.length > 0];
const PRICE: Recipe["needs"][number] = ["bad price", ({ price }) => price > 0];

const UNKNOWN: Recipe = { needs: [["unknown type", () => false]], apply: () => {} };
const RECIPES = new Map<string, Recipe>([
  [
    "insert",
    { needs: [PRICE, NAME, CODE], apply: ({ code, name, price }, prices) => prices.insert(code, name, price) },
  ],
  ["update", { needs: [PRICE, CODE], apply: ({ code, price }, prices) => prices.reprice(code, price) }],
  ["delete", { needs: [CODE], apply: ({ code }, prices) => prices.remove(code) }],
]);

export class PriceMessages implements MessageFactory {
  createFrom(frame: Frame): Message {
    const { needs, apply } = RECIPES.get(frame.type) ?? UNKNOWN;
    const validate = (): void => {
      for (const [reason, holds] of needs) {
        if (!holds(frame)) throw new InvalidMessage(reason);
      }
    };
    return {
      validate,
      applyTo: (prices) => {
        validate();
        apply(frame, prices);
      },
    };
  }
}
