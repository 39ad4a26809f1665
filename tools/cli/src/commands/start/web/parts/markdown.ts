import { Marked, Renderer, type Tokens } from "marked";
import { Markup, markup } from "../../../../html/markup.js";
import type { Link } from "../visit.js";
import { assertionTones, codeBlock, textBlock } from "./code.js";
import { mermaidDiagram } from "./mermaid.js";

/** As GitHub names the place of a heading. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}

/** A lesson, a brief or a hint. HTML in it stays text, comments are hidden, and nothing is loaded from elsewhere. */
export function markdown(text: string, link: Link): Markup {
  return markup`<div class="prose">${new Markup(parserFor(link).parse(text, { async: false }))}</div>`;
}

function parserFor(link: Link): Marked {
  return new Marked({
    tokenizer: {
      html: (source) => (source.trimStart().startsWith("<!--") ? false : undefined),
      tag: (source) => (source.startsWith("<!--") ? false : undefined),
    },
    renderer: {
      // In a lesson, this comment stands before the message of a test that fails.
      html: ({ text }) => (text.startsWith("<!-- red ") ? '<p class="fails">The test is red</p>' : ""),
      code: (token) => block(token).source,
      image: ({ text }) => markup`${text}`.source,
      // Rules are cited by number, and those of a change request may skip some.
      listitem(item) {
        const number = parseInt(item.raw, 10);
        if (Number.isNaN(number)) return false;
        return Renderer.prototype.listitem.call(this, item).replace("<li>", `<li value="${number}">`);
      },
      heading({ depth, text, tokens }) {
        const words = new Markup(this.parser.parseInline(tokens));
        return markup`<h${depth} id="${anchorOf(text)}">${words}</h${depth}>`.source;
      },
      link({ href, tokens }) {
        const words = new Markup(this.parser.parseInline(tokens));
        const term = /GLOSSARY\.md(#.*)?$/.exec(href);
        if (term) return markup`<a class="term" href="${link("/glossary")}${term[1]}">${words}</a>`.source;
        if (href.startsWith("#")) return markup`<a href="${href}">${words}</a>`.source;
        return /^https?:\/\//.test(href) ? markup`<a href="${href}" target="_blank">${words}</a>`.source : words.source;
      },
    },
  });
}

/** A diagram that can't be drawn stays as it was written. */
function block({ lang, text }: Tokens.Code): Markup {
  if (/^(ts|js|typescript|javascript)$/.test(lang ?? "")) return codeBlock(text);
  if (lang !== "mermaid") return textBlock(text, /^(- expected|- Expected)/m.test(text) ? assertionTones : {});
  try {
    return mermaidDiagram(text, `A diagram: ${text}`);
  } catch {
    return textBlock(text);
  }
}
