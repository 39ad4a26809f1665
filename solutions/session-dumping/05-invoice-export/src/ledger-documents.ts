import { CreditNote } from "./credit-note.js";
import type { Document, Line } from "./document.js";
import type { Ledger, Position, Voucher } from "./given/vendor/ledger.js";
import { summaryOf } from "./hidden-lines.js";
import { Invoice } from "./invoice.js";
import type { Documents } from "./monthly-export.js";

export class LedgerDocuments implements Documents {
  constructor(private readonly ledger: Ledger) {}

  in(month: string): Document[] {
    return this.ledger.vouchersIn(month).map(documentFrom);
  }
}

function documentFrom({ no, type, buyer, positions }: Voucher): Document {
  const shown = positions.filter((position) => !isHidden(position)).map(lineFrom);
  const invoice = new Invoice(no, buyer.name, [...shown, ...summaryOf(positions.filter(isHidden).map(lineFrom))]);
  return type === "credit" ? new CreditNote(invoice) : invoice;
}

function lineFrom({ text, qty, unit_cents }: Position): Line {
  return { item: text, quantity: qty, cents: qty * unit_cents };
}

const isHidden = ({ flags }: Position): boolean => flags.includes("hidden");
