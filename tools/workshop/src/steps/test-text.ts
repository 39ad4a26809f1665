import jsTokens from "js-tokens";
import { digest } from "../folders/digest.js";

interface Line {
  tokens: string[];
  /** How many brackets are open where it starts, and at its outermost point. */
  depth: number;
  leastDepth: number;
}

/** Neither layout, the title nor `.only` is part of what a test says. */
const noise = /^(WhiteSpace|LineTerminatorSequence|\w*Comment)$/;
const title = /^(.*?)(?: \. (?:only|skip))?( \( )"(?:[^"\\]|\\.)*"/;

/** For one spec file: gives a digest of the test that is declared on a line, with its table if it has one. */
export function testTextsIn(source: string): (line: number) => string {
  const lines = linesOf(source);
  return (line) => {
    const depth = lines[line - 1]?.leastDepth ?? 0;
    const first = lines.findLastIndex((each, at) => at < line && each.depth <= depth);
    const next = lines.findIndex((each, at) => at >= line && each.depth <= depth);
    const text = lines.slice(first, next < 0 ? undefined : next).flatMap(({ tokens }) => tokens);
    return digest(text.join(" ").replace(title, "$1$2"));
  };
}

function linesOf(source: string): Line[] {
  let line: Line = { tokens: [], depth: 0, leastDepth: 0 };
  const lines = [line];
  let depth = 0;
  for (const { type, value } of jsTokens(source)) {
    if (type === "Punctuator" && "([{".includes(value)) depth++;
    if (type === "Punctuator" && ")]}".includes(value)) line.leastDepth = Math.min(line.leastDepth, --depth);
    if (type === "StringLiteral") line.tokens.push(JSON.stringify(value.slice(1, -1)));
    else if (!noise.test(type) && value !== "," && value !== ";") line.tokens.push(value);
    // A template or a comment that goes on to the next line is as open as a bracket.
    const depthAfter = type === "LineTerminatorSequence" ? depth : depth + 1;
    for (let count = value.split("\n").length; count > 1; count--)
      lines.push((line = { tokens: [], depth: depthAfter, leastDepth: depth }));
  }
  return lines;
}
