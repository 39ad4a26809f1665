import type { Check } from "@redbar/workshop";
import { type Markup, markup } from "./markup.js";

const signs = { passed: ["✓", "good"], failed: ["✗", "bad"], blocked: ["–", "soft"] };

export function sign(status: Check["status"], label: string = status): Markup {
  const [mark, tone] = signs[status];
  return markup`<b class="${tone}" role="img" aria-label="${label}">${mark}</b>`;
}

export function checksView(checks: readonly Check[]): Markup {
  const line = ({ name, status, summary }: Check): Markup =>
    markup`<li>${sign(status)} <b>${name}</b> <span class="soft">${summary}</span></li>`;
  return markup`<ul class="checks">${checks.map(line)}</ul>`;
}
