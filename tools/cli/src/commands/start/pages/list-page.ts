import type { Entry } from "@redbar/workshop";
import type { ExerciseStatus } from "../../../participant.js";
import { looks } from "../../../terminal/state-view.js";
import { inert, paint } from "../../../terminal/text.js";
import type { Page } from "./page.js";
import { stepOf } from "./scroll.js";

/** Every exercise, to pick from. Nothing is locked. */
export function listPage(all: readonly ExerciseStatus[], current: Entry): Page {
  const entries = all.map(({ entry }) => entry);
  const width = Math.max(...entries.map(({ name }) => name.length)) + 2;
  let chosen = entries.findIndex(({ name }) => name === current.name);
  return {
    title: "Exercises",
    keys: "↑↓ choose  enter open",
    outlastsSaves: true,
    content({ statuses }) {
      const lines: string[] = [];
      let row = 0;
      statuses.forEach(({ entry, state }, at) => {
        if (entry.topic !== entries[at - 1]?.topic) lines.push(paint.bold(inert(entry.topic)));
        if (at === chosen) row = lines.length;
        const [mark, words] = looks[state];
        const name = inert(entry.name).padEnd(width);
        lines.push(at === chosen ? `> ${mark} ${paint.inverse(name)} ${words}` : `  ${mark} ${name} ${words}`);
      });
      return { lines, focus: [row - 1, row + 1] };
    },
    responseTo(key) {
      if (key === "return" || key === "enter") return ({ loop }) => loop.open(entries[chosen] ?? current);
      const step = stepOf(key, 11);
      if (step === undefined) return undefined;
      return () => void (chosen = Math.max(0, Math.min(entries.length - 1, chosen + step)));
    },
  };
}
