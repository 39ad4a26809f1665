import { markup } from "../../../../html/markup.js";
import { diffOf } from "../parts/code.js";
import { button, note } from "../parts/controls.js";
import { markdown } from "../parts/markdown.js";
import type { View } from "../visit.js";

/** The hints taken so far. Opening the view takes none, since a browser may load it again at any time. */
export const hintsView: View = ({ loop: { hints }, state: { run }, link }) => {
  if (!hints) return note("Waiting for the checks…");
  if (run.judgement?.verdict.done) return note("This exercise is done, so there are no more hints.");
  const { taken, left } = hints;
  const cards = taken.map(
    ({ title, text, change }, at) => markup`<section class="card">
      <p class="label">Hint ${at + 1} of ${taken.length + left} · ${title}</p>
      ${markdown(text, link)}${change && diffOf(change, "bad")}
    </section>`,
  );
  const more = hints.areNew ? "Take a hint" : "Take the next hint";
  return markup`<div class="narrow">
    ${taken.length === 0 && markup`<p>Hints come one at a time, and begin with the first failure. Your steps say how many you took, and no score depends on it.</p>`}
    ${cards}
    <div class="links" id="more">${left > 0 ? [button(link("/hints"), more, { key: "h", isMain: true }), markup`<span class="soft">${left} left</span>`] : note("That was the last hint.")}</div>
  </div>`;
};
