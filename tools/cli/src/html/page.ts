import { createHash } from "node:crypto";
import { type Content, Markup, markup } from "./markup.js";
import { styles } from "./styles.js";

/** Tells our pages from files of the same name that are somebody's own. */
export const signature = '<meta name="generator" content="Redbar">';

/** One file that needs no other. The browser is told to load nothing, and to run no script but this one. */
export function page(title: string, body: Content, script = ""): string {
  const hash = createHash("sha256").update(script).digest("base64");
  return markup`<!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    ${new Markup(signature)}
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <style>${new Markup(styles)}</style>
    </head>
    <body>
    <main>${body}</main>
    ${script && markup`<script>${new Markup(script)}</script>`}
    </body>
    </html>
  `.source;
}

export function pageHeader(kind: string, title: string, figures: [value: Content, label: string][]): Markup {
  return markup`<header>
    <div><p class="brand">Redbar · ${kind}</p><h1>${title}</h1></div>
    <ul class="figures">${figures.map(([value, label]) => markup`<li><b>${value}</b> ${label}</li>`)}</ul>
  </header>`;
}

/** A picture of numbers that also stand beside it as text. */
export function bar(part: number, whole: number, tone: "good" | "bad" = "good"): Markup {
  const width = whole > 0 ? Math.round((100 * part) / whole) : 0;
  return markup`<span class="bar ${tone}" aria-hidden="true"><span style="width:${width}%"></span></span>`;
}

export function isolationWarning(why: string | undefined): Content {
  return (
    why !== undefined &&
    markup`<p class="warning"><b>Not isolated:</b> ${why}. The submitted code could reach the network and the grader's files, these results included.</p>`
  );
}
