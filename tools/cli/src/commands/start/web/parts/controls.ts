import path from "node:path";
import { pathToFileURL } from "node:url";
import { lookUp } from "@redbar/workshop";
import { type Content, type Markup, markup } from "../../../../html/markup.js";
import type { Visit } from "../visit.js";
import { anchorOf } from "./markdown.js";

interface Look {
  /** The key that presses it. */
  key?: string;
  isMain?: boolean;
}

const attributes = ({ key, isMain }: Look): Markup =>
  markup`class="button ${isMain && "main"}" ${key && markup`aria-keyshortcuts="${key}"`}`;

export const keyCap = (key: string | undefined): Content => key && markup`<kbd aria-hidden="true">${key}</kbd>`;

/** For what changes something. */
export function button(action: string, label: string, look: Look = {}): Markup {
  return markup`<form method="post" action="${action}"><button ${attributes(look)}>${label}${keyCap(look.key)}</button></form>`;
}

export function linkButton(address: string, label: string, look: Look = {}): Markup {
  return markup`<a href="${address}" ${attributes(look)}>${label}${keyCap(look.key)}</a>`;
}

/** Opens a file of the exercise in VS Code. */
export function placeLink({ state }: Visit, { file, line }: { file?: string; line?: number }, words?: string): Content {
  if (file === undefined) return undefined;
  const place = line ? `${file}:${line}` : file;
  const { host, pathname } = pathToFileURL(path.resolve(state.dir, file));
  const address = `vscode://file${host && `//${host}`}${pathname}:${line ?? 1}`;
  return markup`<a class="place" href="${address}" title="Open ${place} in VS Code">${words ?? place}</a>`;
}

/** Nothing if the glossary has no entry for it. */
export function glossaryLink({ loop, link }: Visit, term: string | undefined): Content {
  try {
    const heading = term && /^### (.*)/.exec(lookUp(loop.participant.workplace.catalogue.glossary ?? "", term))?.[1];
    return heading && markup`<a class="term" href="${link("/glossary")}#${anchorOf(heading)}">Glossary: ${heading}</a>`;
  } catch {
    return undefined;
  }
}

export function note(text: Content): Markup {
  return markup`<p class="note">${text}</p>`;
}
