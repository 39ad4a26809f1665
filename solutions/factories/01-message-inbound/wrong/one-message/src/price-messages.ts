import { requirePrice, requireText } from "./field-checks.js";
import type { Frame } from "./frame.js";
import { InvalidMessage } from "./given/invalid-message.js";
import type { Message, MessageFactory } from "./message.js";
import type { PriceList } from "./price-list.js";

export class PriceMessages implements MessageFactory {
  createFrom({ type, code, name, price }: Frame): Message {
    const [isInsert, isUpdate, isDelete] = [type === "insert", type === "update", type === "delete"];
    const validate = (): void => {
      if (!isInsert && !isUpdate && !isDelete) throw new InvalidMessage("unknown type");
      requireText("code", code);
      if (isInsert) requireText("name", name);
      if (!isDelete) requirePrice(price);
    };
    const applyTo = (prices: PriceList): void => {
      if (isInsert) prices.insert(code, name, price);
      if (isUpdate) prices.reprice(code, price);
      if (isDelete) prices.remove(code);
    };
    return { validate, applyTo };
  }
}
