import type { Copy } from "./books.js";
const field = (text: string) => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
export function csv(vs: Copy[]): string {
  let out = "number,customer,item,quantity,amount\r\n";
  for (const v of vs) {
    const start = `${field(v.no)},${field(v.name)}`;
    let total = 0,
      other = 0,
      any = false;
    for (const p of v.ps) {
      const cents = (v.type === "credit" ? -1 : 1) * p.q * p.u;
      total += cents;
      if (p.f.includes("hidden")) {
        other += cents;
        any = true;
      } else out += `${start},${field(p.t)},${p.q},${(cents / 100).toFixed(2)}\r\n`;
    }
    if (any) out += `${start},Other,1,${(other / 100).toFixed(2)}\r\n`;
    out += `${start},TOTAL,,${(total / 100).toFixed(2)}\r\n`;
  }
  return out;
}
export function json(vs: Copy[]): string {
  const out = [];
  for (const v of vs) {
    const lines = [];
    let total = 0,
      other = 0,
      any = false;
    for (const p of v.ps) {
      const cents = (v.type === "credit" ? -1 : 1) * p.q * p.u;
      total += cents;
      if (p.f.includes("hidden")) {
        other += cents;
        any = true;
      } else lines.push({ item: p.t, quantity: p.q, cents });
    }
    if (any) lines.push({ item: "Other", quantity: 1, cents: other });
    out.push({ number: v.no, customer: v.name, lines, totalCents: total });
  }
  return JSON.stringify(out);
}
