import type { Terminal } from "./given/terminal.js";
import type { Warehouse } from "./given/vendor/warehouse.js";

const amountForm = /^[1-9]\d{0,3}$/;

export interface Outside {
  warehouse: Warehouse;
}

export function connect({ warehouse }: Outside): Terminal {
  const levelOf = (item: string): number => warehouse.lookUp(item)?.onHand ?? 0;
  return {
    enter(line) {
      const words = line.split(" ");
      const [verb, first = "", second = ""] = words;
      switch (verb) {
        case "count":
          if (words.length !== 2 || !first) return "error";
          return `ok ${levelOf(first)}`;
        case "add":
          if (words.length !== 3 || !amountForm.test(first) || !second) return "error";
          warehouse.post({ item: second, change: Number(first) });
          return `ok ${levelOf(second)}`;
        case "take":
          if (words.length !== 3 || !amountForm.test(first) || !second) return "error";
          if (Number(first) > levelOf(second)) return `short ${levelOf(second)}`;
          warehouse.post({ item: second, change: -Number(first) });
          return `ok ${levelOf(second)}`;
        default:
          return "error";
      }
    },
  };
}
