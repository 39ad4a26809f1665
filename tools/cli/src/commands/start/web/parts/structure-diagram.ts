import type { Part, Relation, Structure } from "@redbar/workshop/diagrams";
import { type Markup, markup } from "../../../../html/markup.js";
import { note } from "./controls.js";
import { mermaidDiagram } from "./mermaid.js";

const mostMessages = 3;

/** Names are the participant's, and a quote or a bracket in one would be Mermaid's syntax. */
const plain = (name: string): string => name.replace(/[^\p{L}\p{N}_$]/gu, "·").slice(0, 40);

/** Calls point down, and often end at a role, from which a dotted line goes on to each part that plays it. */
export function structureDiagram({ parts, relations }: Structure): Markup {
  const drawn = relations.filter(({ kind }) => kind !== "creates");
  // A part that only puts others together would have a line to nearly all of them.
  const onlyCreates = (_part: Part, at: number): boolean =>
    !drawn.some(({ from, to }) => from === at || to === at) && relations.some(({ from }) => from === at);
  const nodes = parts.flatMap((part, at) => (onlyCreates(part, at) ? [] : nodeOf(part, `n${at}`)));
  const source = ["flowchart TD", ...nodes, ...drawn.map(edgeOf)].join("\n");
  const leftOut = parts
    .filter(onlyCreates)
    .map(({ name }) => note(markup`<code>${name}</code> only creates others, and is not drawn.`));
  return markup`${mermaidDiagram(source, "Your classes, functions and roles. The list below has them in words.")}${leftOut}`;
}

function nodeOf({ name, kind, isGiven }: Part, id: string): string[] {
  const label = `"${plain(name)}${kind === "function" ? "()" : ""}"`;
  const tone = isGiven ? "given" : kind === "role" ? "role" : "own";
  return [
    kind === "role" ? `${id}([${label}])` : `${id}[${label}]`,
    `style ${id} fill:var(--${tone}-wash),stroke:var(--${tone})`,
  ];
}

function edgeOf({ from, to, kind, messages }: Relation): string {
  if (kind === "plays") return `n${to} -.- n${from}`;
  const names = [...messages.slice(0, mostMessages).map(plain), ...(messages.length > mostMessages ? ["…"] : [])];
  return `n${from} -->${names.length > 0 ? `|"${names.join("<br>")}"|` : ""} n${to}`;
}
