import { type CheckName, checkNames, missedBreakages } from "@redbar/workshop";
import { type Markup, markup } from "../../../../html/markup.js";
import { type CheckStatus, statusOfCheck } from "../../loop/check-status.js";
import type { Visit } from "../visit.js";
import { button, keyCap } from "./controls.js";

const marks: Record<CheckStatus["status"], string> = {
  passed: "✓",
  failed: "✗",
  blocked: "–",
  todo: "○",
  running: "…",
};

const meanings: Record<CheckName, string> = {
  compiles: "Strict TypeScript, on your code and spec",
  passes: "Your spec on your code",
  behaves: "Redbar's spec on your code",
  fair: "Your spec on other correct code",
  catches: "Your spec on broken code",
  clean: "The exercise's design rules and spec smells",
};

const markOf = ({ status }: CheckStatus): Markup =>
  markup`<span class="mark ${status}" role="img" aria-label="${status}">${marks[status]}</span>`;

export function checksStrip({ state }: Visit): Markup {
  const items = checkNames.map(
    (name) => markup`<li title="${meanings[name]}">${markOf(statusOfCheck(name, state.run))}${name}</li>`,
  );
  return markup`<ul class="strip" aria-label="Checks">${items}</ul>`;
}

export function checksPanel({ state, link }: Visit): Markup {
  const [missed] = state.run.judgement ? missedBreakages(state.exercise, state.run.judgement) : [];
  const toMissed =
    missed &&
    markup`<br><a href="${link("/missed", { id: missed.id })}" aria-keyshortcuts="d">Show one that was missed</a>${keyCap("d")}`;
  const items = checkNames.map((name) => {
    const check = statusOfCheck(name, state.run);
    return markup`<li>${markOf(check)}<b title="${meanings[name]}">${name}</b><span class="soft">${check.summary}${name === "catches" && toMissed}</span></li>`;
  });
  return markup`<section class="panel"><div class="title"><h2>The six checks</h2>${button(link("/run"), "Run again", { key: "r" })}</div><ul class="rows checks">${items}</ul></section>`;
}
