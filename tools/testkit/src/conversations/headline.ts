import type { Message } from "../mocks/mocked-method.js";
import { show } from "../values/show.js";
import { areEqual } from "../vitest/equality.js";
import { type Line, showMessage } from "./line.js";
import { matches } from "./matching.js";

/** The first thing that went wrong, in one sentence: many reporters show no more than that. */
export function headline(lines: readonly Line[]): string {
  const start = lines.findIndex(({ mark }) => mark !== " ");
  const first = lines[start];
  if (!first) return "The conversation differs from the script.";
  const { mark, message } = first;
  const shown = showMessage(message);
  const fits = (other: Message): boolean => (mark === "-" ? matches(other, message) : matches(message, other));

  const opposite = marked(lines, mark === "-" ? "+" : "-");
  const [next] = marked(lines.slice(start), " ");
  if (next && opposite.some(fits)) {
    return `${shown} was sent out of order: it belongs ${mark === "-" ? "before" : "after"} ${showMessage(next)}.`;
  }

  const instead = mark === "-" && opposite.find(({ method }) => method === message.method);
  if (instead) return wrongArguments(instead, message);

  const isSame = (other: Message): boolean => matches(other, message);
  const [agreed, extra] = [marked(lines, " ").filter(isSame).length, marked(lines, mark).filter(isSame).length];
  if (agreed === 0)
    return mark === "-" ? `${shown} was expected, but not sent.` : `${shown} was sent, but not expected.`;
  if (mark === "-") return `${shown} was expected ${times(agreed + extra)}, but sent ${times(agreed)}.`;
  return `${shown} was expected ${times(agreed)}, but sent again.`;
}

function wrongArguments(actual: Message, expected: Message): string {
  const wrong = [...expected.args.keys()].filter((index) => !areEqual(actual.args[index], expected.args[index]));
  const [index = 0] = wrong;
  const isOneOfSeveral = wrong.length === 1 && expected.args.length > 1 && actual.args.length === expected.args.length;
  const [wanted, got] = [expected, actual].map((each) => (isOneOfSeveral ? show(each.args[index]) : showMessage(each)));
  const where = isOneOfSeveral ? ` as argument ${index + 1} of ${expected.method.name}` : "";
  return `Expected ${wanted}${where}, but got ${got}${got === wanted ? ", which prints the same but is not equal" : ""}.`;
}

function marked(lines: readonly Line[], mark: Line["mark"]): Message[] {
  return lines.filter((line) => line.mark === mark).map(({ message }) => message);
}

function times(count: number): string {
  return ["once", "twice"][count - 1] ?? `${count} times`;
}
