import { type Destination, type Document, type Line, sumOf } from "./document.js";

export class Invoice implements Document {
  constructor(
    private readonly number: string,
    private readonly customer: string,
    private readonly lines: readonly Line[],
  ) {}

  dumpInto(destination: Destination): void {
    destination.begin(this.number, this.customer);
    for (const line of this.lines) destination.line(line);
    destination.end(sumOf(this.lines));
  }
}
