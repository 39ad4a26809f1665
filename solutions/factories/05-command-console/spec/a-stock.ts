import { mock, type RoleMock } from "@redbar/testkit";
import type { Stock } from "../src/stock.js";

export function aStockWith(level: number, item: string): RoleMock<Stock> {
  const stock = mock<Stock>("stock");
  stock.levelOf.calledWith(item).mockReturnValue(level);
  return stock;
}
