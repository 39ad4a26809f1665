import { callersOf } from "../code/callers.js";
import { partsOf, resultOf } from "../code/kinds.js";
import { isTestFile } from "../code/project.js";
import { functionIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { unitsOf } from "../code/units.js";
import { defineDesignRule } from "../rule.js";

export const noQuestionAboutStrings = defineDesignRule({
  description: "Ask how two values relate, and not two plain strings",
  messages: {
    raw: "`{{unit}}` answers a question about two plain strings. Any text fits there, checked or not, so it must be read again for each question. Turn the text into a type of your own where it comes in, and ask about that.",
  },
  *find(code) {
    for (const { node, at, name } of unitsOf(code.file)) {
      const fn = functionIn(node);
      if (!fn || fn.parameters.filter(({ type }) => type?.kind === ts.SyntaxKind.StringKeyword).length < 2) continue;
      if (!partsOf(resultOf(code, fn)).every(({ flags }) => flags & ts.TypeFlags.BooleanLike)) continue;
      // A parser's own helpers have only text to work with.
      const users = callersOf(code, fn).map((call) => call.getSourceFile());
      if (users.some((file) => file !== code.file && !isTestFile(file)))
        yield { at, messageId: "raw", data: { unit: name } };
    }
  },
});
