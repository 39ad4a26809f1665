import { quote } from "../quote.js";

/** Stryker names its operators but does not say what a mutant does. Completes "nothing fails when …". */
export function describe(operator: string, original: string, replacement: string): string {
  if (operator === "BlockStatement") return `the block ${quote(original)} is emptied`;
  if (operator === "ArrowFunction") return `${quote(original)} does nothing and returns \`undefined\``;
  if (operator === "ConditionalExpression") {
    if (replacement === "true" || replacement === "false") return `${quote(original)} is always ${replacement}`;
    if (/^(case|default)\b/.test(original)) return `${quote(replacement)} does nothing and falls through`;
    return `the loop ${quote(original)} never runs`;
  }
  const [before, after] = fromNearTheDifference(original, replacement);
  return `${quote(before)} becomes ${quote(after)}`;
}

/** Long code is cut short in a description, which must not hide the part that changed. */
function fromNearTheDifference(original: string, replacement: string): [string, string] {
  const [before = "", after = ""] = [original, replacement].map((code) =>
    code.replace(/\s*\n\s*(?=\??\.\w)/g, "").replace(/\s*\n\s*/g, " "),
  );
  let shared = 0;
  while (shared < before.length && before[shared] === after[shared]) shared++;
  if (shared < 45) return [before, after];
  return [`…${before.slice(shared - 20)}`, `…${after.slice(shared - 20)}`];
}
