import type { Change } from "@redbar/workshop";
import { structuredPatch } from "diff";
import hljs from "highlight.js/lib/core";
import typescript from "highlight.js/lib/languages/typescript";
import { type Content, Markup, markup } from "../../../../html/markup.js";

hljs.registerLanguage("typescript", typescript);

/** Longer code stays plain: highlighting it would hold up the loop. */
const mostHighlighted = 50_000;

function highlighted(code: string): Markup {
  if (code.length > mostHighlighted) return markup`${code}`;
  return new Markup(hljs.highlight(code, { language: "typescript", ignoreIllegals: true }).value);
}

export function codeBlock(code: string): Markup {
  return markup`<pre tabindex="0"><code>${highlighted(code.trimEnd())}</code></pre>`;
}

/** What a test or a tool printed. `tones` gives the class of the lines that start with each sign. */
export function textBlock(text: string, tones: Record<string, string> = {}): Markup {
  const lines = text
    .trimEnd()
    .split("\n")
    .map((line) => markup`<span class="line ${tones[/^([-+>])( |$)/.exec(line)?.[1] ?? ""]}">${`${line}\n`}</span>`);
  return markup`<pre class="text">${lines}</pre>`;
}

/** In Vitest's diffs, `-` is what was expected. */
export const assertionTones = { "-": "good", "+": "bad", ">": "marked" };

/** A diff of each file that differs. `plus` says whether the `+` lines are the good ones. */
export function diffOf({ before, after }: Change, plus: "good" | "bad"): Content[] {
  const tones: Record<string, string> = { "+": plus, "-": plus === "good" ? "bad" : "good" };
  const ended = (text = ""): string => text && `${text.trimEnd()}\n`;
  return Object.keys({ ...after, ...before }).flatMap((file) => {
    const options = { context: 3, maxEditLength: 2000 };
    const hunks = structuredPatch(file, file, ended(before[file]), ended(after[file]), "", "", options)?.hunks;
    if (hunks?.length === 0) return [];
    const body = hunks?.map(({ lines }, index) => [
      index > 0 && markup`<span class="line gap">${"⋮\n"}</span>`,
      lines.map(
        (line) =>
          markup`<span class="line ${tones[line.charAt(0)]}"><span class="sign">${line.charAt(0)}</span>${highlighted(line.slice(1))}${"\n"}</span>`,
      ),
    ]);
    return fileBlock(file, markup`<pre class="diff">${body ?? "Too different to compare."}</pre>`);
  });
}

export function fileBlock(file: string, content: Markup): Markup {
  return markup`<figure class="file"><figcaption>${file}</figcaption>${content}</figure>`;
}
