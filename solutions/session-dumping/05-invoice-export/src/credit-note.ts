import type { Destination, Document } from "./document.js";

/** Says what an invoice says, with the money going the other way. */
export class CreditNote implements Document {
  constructor(private readonly invoice: Document) {}

  dumpInto(destination: Destination): void {
    this.invoice.dumpInto({
      begin: (number, customer) => destination.begin(number, customer),
      line: (line) => destination.line({ ...line, cents: -line.cents }),
      end: (totalCents) => destination.end(-totalCents),
    });
  }
}
