import { MemoryLedger, type Position, type Voucher } from "../src/given/vendor/ledger.js";

export const march = "2030-03";
export const header = "number,customer,item,quantity,amount\r\n";
export const paper: Position = { text: "Paper", qty: 3, unit_cents: 450, flags: [] };
export const ink: Position = { text: "Ink", qty: 1, unit_cents: 2005, flags: [] };

export function voucher(positions: Position[], parts: Partial<Voucher> = {}): Voucher {
  return { no: "A-17", type: "invoice", buyer: { name: "Ann" }, positions, ...parts };
}

export function inMarch(...vouchers: Voucher[]): { ledger: MemoryLedger } {
  return { ledger: new MemoryLedger({ "2030-02": [voucher([ink], { no: "A-1" })], [march]: vouchers }) };
}

export function rowsOf(csv: string): string[] {
  return csv.split("\r\n").slice(1, -1);
}
