import type { Line } from "./document.js";
import type { ExportFile } from "./monthly-export.js";

export class JsonFile implements ExportFile {
  private readonly documents: object[] = [];
  private heading = {};
  private readonly lines: Line[] = [];

  begin(number: string, customer: string): void {
    this.heading = { number, customer };
  }

  line({ item, quantity, cents }: Line): void {
    this.lines.push({ item, quantity, cents });
  }

  end(totalCents: number): void {
    this.documents.push({ ...this.heading, lines: this.lines.splice(0), totalCents });
  }

  text(): string {
    return JSON.stringify(this.documents);
  }
}
