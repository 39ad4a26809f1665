import type { Office } from "./given/office.js";
import type { Report } from "./given/report.js";

export class FramedReport implements Report {
  constructor(
    private readonly title: string,
    private readonly body: Report,
    private readonly office: Office,
  ) {}

  lines(): string[] {
    const rows = this.body.lines();
    return [...this.header(), ...rows, this.footer(rows.length)];
  }

  private header(): string[] {
    return [`${this.office.company()}: ${this.title}`, `Printed for ${this.office.user()} on ${this.office.today()}`];
  }

  private footer(count: number): string {
    return `${count} ${count === 1 ? "row" : "rows"}. Questions to ${this.office.helpDesk()}`;
  }
}
