import type { Message } from "../mocks/mocked-method.js";
import { observer } from "../recording/observer.js";
import { headline } from "./headline.js";
import { type Line, showMessage } from "./line.js";
import { matches, pairUp } from "./matching.js";
import type { Step } from "./script.js";

// Code that loops can make a million calls. Nobody reads that far, and aligning them would take minutes.
const mostSurplusCalls = 50;

/** A first line that can stand alone, then the whole conversation as a diff. */
export function describeDifference(calls: readonly Message[], steps: readonly Step[]): string {
  const actual = calls.slice(0, steps.flat().length + mostSurplusCalls);
  const lines = align(actual, inOrderOf(actual, steps));
  observer.conversationFailed?.(lines);
  return [
    headline(lines),
    "",
    "- expected, but not sent",
    "+ sent, but not expected",
    "",
    ...lines.map(({ mark, message }) => `${mark} ${showMessage(message)}`),
    ...(calls.length > actual.length ? [`… and ${calls.length - actual.length} more calls`] : []),
  ].join("\n");
}

/** Puts each open group in the order that its calls came in, so that the diff shows only what is wrong. */
function inOrderOf(actual: readonly Message[], steps: readonly Step[]): Message[] {
  let rest = actual;
  return steps.flatMap((step) => {
    const pairs = [...pairUp(rest, step)].sort(([a], [b]) => a - b);
    rest = rest.filter((_, index) => !pairs.some(([paired]) => paired === index));
    return [...new Set([...pairs.map(([, message]) => message), ...step])];
  });
}

/** By longest common subsequence. */
function align(actual: readonly Message[], expected: readonly Message[]): Line[] {
  const width = actual.length + 1;
  const table = new Uint32Array(width * (expected.length + 1));
  const common = (e: number, a: number): number => table[e * width + a] ?? 0;
  const fit = (e: number, a: number): boolean => !!expected[e] && !!actual[a] && matches(actual[a], expected[e]);
  for (let e = expected.length - 1; e >= 0; e--) {
    for (let a = actual.length - 1; a >= 0; a--) {
      table[e * width + a] = fit(e, a) ? common(e + 1, a + 1) + 1 : Math.max(common(e + 1, a), common(e, a + 1));
    }
  }
  const lines: Line[] = [];
  for (let e = 0, a = 0; e < expected.length || a < actual.length;) {
    const isMissing = a === actual.length || (e < expected.length && common(e + 1, a) >= common(e, a + 1));
    const mark = fit(e, a) ? " " : isMissing ? "-" : "+";
    lines.push({ mark, message: (mark === "-" ? expected[e] : actual[a]) as Message });
    if (mark !== "+") e++;
    if (mark !== "-") a++;
  }
  return lines;
}
