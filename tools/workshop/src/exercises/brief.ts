import type { Brief, Rule } from "./exercise.js";

/**
 * Reads the parts of a brief that Redbar quotes. What is missing or misnumbered is told to `complain`. A change request
 * is given the rules before it: it may state one of those again, and need not leave anything open.
 */
export function parseBrief(markdown: string, complain: (message: string) => void, before?: readonly Rule[]): Brief {
  const title = /^# +(.+)$/m.exec(markdown)?.[1]?.trim() ?? "";
  if (!title) complain('It has no title. Start it with a line such as "# Data dispatch".');

  const section = (heading: string): string => {
    const body = sectionOf(markdown, heading);
    if (!body) complain(`It has no "## ${heading}" section. Add one.`);
    return body;
  };

  const rulesSection = section("Rules");
  const rules = itemsOf(rulesSection, /^(\d+)[.)] +/).map(({ mark, text }) => ({ number: Number(mark), text }));
  if (rulesSection && rules.length === 0) complain('Its rules are not a numbered list. Write them as "1. …".');
  const first = (before?.length ?? 0) + 1;
  const added = rules.filter(({ number }) => !before?.some((rule) => rule.number === number));
  const misnumbered = added.findIndex(({ number }, index) => number !== first + index);
  if (misnumbered >= 0)
    complain(
      `Its rule ${first + misnumbered} is numbered ${added[misnumbered]?.number}. Number the rules from ${first}, in order.`,
    );

  const leftOpen = itemsOf(before ? sectionOf(markdown, "Left open") : section("Left open"), /^([-*]) +/);
  return { title, task: section("Task"), rules, leftOpen: leftOpen.map(({ text }) => text) };
}

/** The text under a `##` heading, or "" if there is none. */
export function sectionOf(markdown: string, heading: string): string {
  const isWanted = (part: string): boolean => part.split("\n", 1)[0]?.trim().toLowerCase() === heading.toLowerCase();
  return markdown.split(/^## +/m).find(isWanted)?.replace(/^.*/, "").trim() ?? "";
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
