// Measuring text takes long enough to hold up a check, and the watch loop draws much the same with every result.
import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";

/** In columns of a terminal. */
export const widthOf: (text: string) => number = remembering((text: string) => stringWidth(text));

/** Prose, broken between its words. */
export const wrapped: (text: string, columns: number) => readonly string[] = remembering(
  (text: string, columns: number) => wrapAnsi(text, columns, { hard: true }).split("\n"),
);

/** Text as it stands, broken wherever a line is full. */
export const chopped: (text: string, columns: number) => readonly string[] = remembering(
  (text: string, columns: number) => wrapAnsi(text, columns, { hard: true, wordWrap: false, trim: false }).split("\n"),
);

export function remembering<Args extends unknown[], Answer>(work: (...args: Args) => Answer): (...args: Args) => Answer {
  const lately = new Map<string, Answer>();
  return (...args) => {
    const key = JSON.stringify(args);
    const answer = lately.get(key) ?? work(...args);
    if (lately.size >= 2000) lately.clear();
    lately.set(key, answer);
    return answer;
  };
}
