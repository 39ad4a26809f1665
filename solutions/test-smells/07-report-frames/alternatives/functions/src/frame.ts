import type { Office } from "./given/office.js";

export function frame(office: Office, title: string, rows: string[]): string[] {
  const footer = `${rows.length} row${rows.length === 1 ? "" : "s"}. Questions to ${office.helpDesk()}`;
  return [`${office.company()}: ${title}`, `Printed for ${office.user()} on ${office.today()}`, ...rows, footer];
}
