import type { Brief } from "./exercise.js";

/** Reads the parts of a brief that Redbar quotes. What is missing or misnumbered is told to `complain`. */
export function parseBrief(markdown: string, complain: (message: string) => void): Brief {
  const title = /^# +(.+)$/m.exec(markdown)?.[1]?.trim() ?? "";
  if (!title) complain('It has no title. Start it with a line such as "# Data dispatch".');

  const section = (heading: string): string => {
    const found = markdown.split(/^## +/m).find((part) => part.split("\n", 1)[0]?.trim().toLowerCase() === heading);
    const body = found?.replace(/^.*/, "").trim() ?? "";
    if (!body) complain(`It has no "## ${heading.replace(/^./, (first) => first.toUpperCase())}" section. Add one.`);
    return body;
  };

  const rulesSection = section("rules");
  const rules = itemsOf(rulesSection, /^(\d+)[.)] +/).map(({ mark, text }) => ({ number: Number(mark), text }));
  if (rulesSection && rules.length === 0) complain('Its rules are not a numbered list. Write them as "1. …".');
  const misnumbered = rules.findIndex(({ number }, index) => number !== index + 1);
  if (misnumbered >= 0)
    complain(
      `Its rule ${misnumbered + 1} is numbered ${rules[misnumbered]?.number}. Number the rules from 1, in order.`,
    );

  const leftOpen = itemsOf(section("left open"), /^([-*]) +/).map(({ text }) => text);
  return { title, task: section("task"), rules, leftOpen };
}

/** Each item on one line. It runs to the next item, or to a paragraph that is not indented under it. */
function itemsOf(list: string, marker: RegExp): { mark: string; text: string }[] {
  const items: { mark: string; text: string }[] = [];
  let open: { text: string } | undefined;
  let afterGap = false;
  for (const line of list.split("\n")) {
    const [whole, mark] = marker.exec(line) ?? [];
    if (whole && mark) {
      items.push({ mark, text: line.slice(whole.length).trim() });
      open = items.at(-1);
    } else if (afterGap && /^\S/.test(line)) open = undefined;
    else if (open && line.trim()) open.text += ` ${line.trim()}`;
    afterGap = line.trim() === "";
  }
  return items;
}
