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
      const isTrial = line.startsWith("try ");
      const words = line.split(" ").slice(isTrial ? 1 : 0);
      const [verb, first = "", second = ""] = words;
      switch (verb) {
        case "count":
          if (words.length !== 2 || !first) return "error";
          return `ok ${levelOf(first)}`;
        case "empty":
          if (words.length !== 2 || !first) return "error";
          if (!isTrial && levelOf(first) > 0) warehouse.post({ item: first, change: -levelOf(first) });
          return "ok 0";
        case "add":
          if (words.length !== 3 || !amountForm.test(first) || !second) return "error";
          if (isTrial) return `ok ${levelOf(second) + Number(first)}`;
          warehouse.post({ item: second, change: Number(first) });
          return `ok ${levelOf(second)}`;
        case "take":
          if (words.length !== 3 || !amountForm.test(first) || !second) return "error";
          if (Number(first) > levelOf(second)) return `short ${levelOf(second)}`;
          if (isTrial) return `ok ${levelOf(second) - Number(first)}`;
          warehouse.post({ item: second, change: -Number(first) });
          return `ok ${levelOf(second)}`;
        case "set": {
          if (words.length !== 3 || !amountForm.test(first) || !second) return "error";
          const change = Number(first) - levelOf(second);
          if (!isTrial && change !== 0) warehouse.post({ item: second, change });
          return `ok ${first}`;
        }
        default:
          return "error";
      }
    },
  };
}
