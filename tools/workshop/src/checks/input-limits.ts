import { CannotRun, type Files } from "@redbar/mutation";
import jsTokens from "js-tokens";
import { pick } from "../exercises/files.js";
import { inUnits, limits } from "../sandbox/limits.js";

/** Parsers recurse, and a native one takes the whole process with it when its stack runs out. */
const mostNesting = 500;

const isCode = (file: string): boolean => /\.([cm]?[jt]sx?|json)$/.test(file);

/** The files of `src/` and `spec/` that the checks read. Refuses code that is too large or too deeply nested. */
export function withinLimits(all: Files): Files {
  const isSmall = (file: string): boolean => Buffer.byteLength(all[file] ?? "") <= limits.fileBytes;
  const files = pick(all, (file) => /^(src|spec)\//.test(file) && (isCode(file) || isSmall(file)));
  let bytes = 0;
  for (const [file, text] of Object.entries(pick(files, isCode))) {
    if (!isSmall(file))
      throw new CannotRun(
        `${file} is larger than ${inUnits(limits.fileBytes)}, the limit for one file. Split it, or move it out of the exercise.`,
      );
    if ((bytes += Buffer.byteLength(text)) > limits.exerciseBytes)
      throw new CannotRun(
        `With ${file}, src/ and spec/ hold more than ${inUnits(limits.exerciseBytes)} of code, which is the limit. Move out what the exercise does not need.`,
      );
    const line = lineNestedTooDeeply(text);
    if (line)
      throw new CannotRun(
        `${file}:${line} nests more than ${mostNesting} brackets or operators, which is the limit. Split that expression.`,
      );
  }
  return files;
}

const nestingWords = /^(new|typeof|void|delete|await|yield|keyof|as|satisfies|in|instanceof|if|for|while|do|else)$/;

/** Counts the open brackets, and the operators of the unfinished expression in each, which a tree nests just as deeply. */
export function lineNestedTooDeeply(text: string): number | undefined {
  const outer: number[] = [];
  let [depth, offset, mayHaveEnded, endsOperand] = [0, 0, false, false];
  for (const { type, value } of jsTokens(text)) {
    offset += value.length;
    if (type === "LineTerminatorSequence") mayHaveEnded ||= endsOperand;
    if (/WhiteSpace|Comment|LineTerminator/.test(type)) continue;
    const isOperator = type === "Punctuator" || nestingWords.test(value);
    const continues =
      /^(else|as|satisfies|in|instanceof)$/.test(value) || (type === "Punctuator" && !/^(\+\+|--)$/.test(value));
    if (mayHaveEnded && !continues) depth = outer.at(-1) ?? 0;

    const closes = /^[)\]}]$/.test(value) || type === "TemplateTail";
    if (closes) depth = outer.pop() ?? 0;
    else if (/^[([{]$/.test(value) || type === "TemplateHead") outer.push(++depth);
    else if (value === "," || type === "TemplateMiddle") depth = outer.at(-1) ?? 0;
    else if (isOperator && value !== ";") depth++;
    if (depth > mostNesting) return text.slice(0, offset).split("\n").length;
    [mayHaveEnded, endsOperand] = [value === ";", closes || !isOperator];
  }
  return undefined;
}
