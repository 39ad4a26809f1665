import { renderMermaidSVG } from "beautiful-mermaid";
import { Markup, markup } from "../../../../html/markup.js";
import { remembering } from "../../../../terminal/measures.js";

/** Below this, its words would be too small to read, so it scrolls instead. */
const leastScale = 0.62;

/** Throws if `source` is not Mermaid. */
export function mermaidDiagram(source: string, description: string): Markup {
  const svg = svgOf(source);
  const width = Number(/ width="([\d.]+)"/.exec(svg)?.[1]);
  return markup`<figure class="diagram" role="img" aria-label="${description}" tabindex="0" style="--least:${Math.round(width * leastScale)}px">${new Markup(svg)}</figure>`;
}

const look = { bg: "var(--card)", fg: "var(--ink)", transparent: true, padding: 12, nodeSpacing: 18, layerSpacing: 30 };

/** The library's own style sheet fetches fonts, so the page's takes its place. */
const svgOf = remembering((source: string) => renderMermaidSVG(source, look).replace(/<style>[^]*?<\/style>/, ""));
