import type { Code } from "../code/code.js";
import { ts } from "../code/typescript.js";
import { certainIf, defineRule } from "../rule.js";
import { allTests, type Block, testsIn, titleOf, wordsOf } from "../specs/tests.js";

const FILLER = new Set(
  `it its this that the an my should must can will is are be do does to and of for as in all everything anything
  something thing things stuff test tests testing tested spec specs case cases check checks example examples scenario
  rule rules step part work works working worked pass passes run runs ok okay fine good right correct correctly properly
  well expected intended behave behaves behaviour behavior basic simple main smoke misc other another more too also
  again still just one two three four five first second third new todo foo bar baz asdf title name snapshot snapshots
  match matches`.split(/\s+/),
);

export const noEmptyTitle = defineRule({
  description: "Say in a test's title what the code should do",
  messages: {
    empty:
      'The title "{{title}}" does not say what the code should do. When this test fails, nobody can tell which behaviour broke. State the behaviour, such as "should refuse an empty name".',
  },
  *find(code) {
    const untitled = testsIn(code).filter((test) => saysNothing(code, test));
    if (untitled.length === 0) return;
    // One poor title among good ones is a slip.
    const spec = allTests(code);
    const count = spec.filter((test) => saysNothing(code, test)).length;
    const certainty = certainIf(count >= 4 || count * 2 >= spec.length);
    for (const test of untitled)
      yield { at: test.call.arguments[0] ?? test.call, messageId: "empty", data: { title: titleOf(test) }, certainty };
  },
});

/** A row of a table says something, and so does a suite with a sentence for its title. */
function saysNothing(code: Code, { call }: Block): boolean {
  const [title] = call.arguments;
  const text =
    title && ts.isTemplateExpression(title) && isNumbered(title)
      ? title.head.text
      : title && ts.isStringLiteralLike(title)
        ? title.text
        : undefined;
  if (text === undefined || /%[sdifjo]|\$[\w]/.test(text) || meaningfulWordsIn(text) > 0) return false;
  const suite = ts.findAncestor(
    call.parent,
    (node) => ts.isCallExpression(node) && /^(describe|suite)$/.test(wordsOf(code, node.expression)[0] ?? ""),
  );
  const [heading] = suite && ts.isCallExpression(suite) ? suite.arguments : [];
  return !heading || !ts.isStringLiteralLike(heading) || meaningfulWordsIn(heading.text) < 3;
}

/** As in `test ${index}`. */
function isNumbered({ templateSpans: [span, ...others] }: ts.TemplateExpression): boolean {
  return others.length === 0 && span?.literal.text === "" && /^(i|n|index)( \+ 1)?$/.test(span.expression.getText());
}

function meaningfulWordsIn(text: string): number {
  const words = text.toLowerCase().match(/\p{Letter}+/gu) ?? [];
  // One letter is a whole word in Chinese or Japanese.
  const count = words.filter((word) => !FILLER.has(word) && !/^([a-z])\1*$/.test(word)).length;
  return count + (/\d\s*[-+*/=<>→]+\s*\d/.test(text) ? 1 : 0);
}
