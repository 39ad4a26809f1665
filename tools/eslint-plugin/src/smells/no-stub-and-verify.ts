import type { Code } from "../code/code.js";
import { typeOf } from "../code/kinds.js";
import { accessOf } from "../code/origins.js";
import { nameOf, nodesIn, quote, valueOf } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineRule, names } from "../rule.js";
import { type Expectation, expectationsAmong, isAboutCalls } from "../specs/expectations.js";
import { stubsAmong } from "../specs/stubs.js";
import { areSame, type Target, targetOf } from "../specs/targets.js";
import { runOf, testsUsing } from "../specs/tests.js";

const ACQUIRES = /^(open|connect|acquire|install)([A-Z]|$)/;

export const noStubAndVerify = defineRule<{ counted: string[] }>({
  options: { counted: names },
  description: "Stub queries and verify commands, never both on one method",
  messages: {
    both: "`{{method}}` is stubbed with an answer and also verified. The result already shows that the answer was used, so this only forbids asking more or less often. Remove the verification. If the arguments matter, put them in the stub with `calledWith`. If the number of calls is itself a requirement, count them in a fake.",
  },
  *find(code, { counted = [] }) {
    for (const test of testsUsing(code)) {
      const nodes = runOf(code, test);
      const queries = stubsAmong(code, nodes).filter(({ answers }) => answers.length > 0);
      if (queries.length === 0) continue;
      for (const method of expectationsAmong(code, nodes).flatMap((each) => methodsVerifiedBy(code, each))) {
        const verified = withoutRecord(targetOf(code, method));
        if (queries.some(({ target }) => areSame(target, verified)) && !mayBeCounted(code, method, nodes, counted))
          yield { at: method, messageId: "both", data: { method: quote(method) } };
      }
    }
  },
});

/** Some commands answer, and some queries have a required count. The result does not show how often they were sent. */
function mayBeCounted(code: Code, method: ts.Node, run: readonly ts.Node[], counted: string[]): boolean {
  const access = accessOf(method);
  if (access && ["mock", "calls", "length"].includes(access.name))
    return mayBeCounted(code, access.receiver, run, counted);
  const member = access && typeOf(code, access.receiver).getProperty(access.name);
  const members = [...(member ? [member] : []), ...methodsPlayedBy(code, method, run)];
  // Read from the text, since a program may be built without parsing its doc comments.
  const comments = members
    .flatMap(({ declarations = [] }) => declarations)
    .map((each) => each.getFullText().slice(0, each.getLeadingTriviaWidth()));
  const isMarked = comments.some((comment) => /@command\b/.test(comment));
  const name = access?.name ?? method.getText();
  return (
    isMarked ||
    ACQUIRES.test(name) ||
    [name, ...members.map((each) => each.name)].some((each) => counted.includes(each))
  );
}

/** A bare `vi.fn()` has no role until it is handed over as one, as in `new Cache({ every })`. */
function methodsPlayedBy(code: Code, method: ts.Node, run: readonly ts.Node[]): ts.Symbol[] {
  const spy = withoutRecord(targetOf(code, method));
  return run.filter(ts.isObjectLiteralExpression).flatMap((standIn) =>
    standIn.properties.flatMap((property) => {
      const [name, value] = [nameOf(property), valueOf(property)];
      if (!name || !areSame(targetOf(code, value), spy)) return [];
      const roles = [code.checker.getContextualType(standIn), code.checker.getTypeAtLocation(standIn)];
      return roles.flatMap((role) => role?.getNonNullableType().getProperty(name) ?? []);
    }),
  );
}

function methodsVerifiedBy(code: Code, expectation: Expectation): readonly ts.Node[] {
  const { isConversation, args, subjects, negated } = expectation;
  if (isConversation)
    return args
      .flatMap(nodesIn)
      .filter(ts.isCallExpression)
      .map((call) => call.expression);
  if (isAboutCalls(expectation)) return negated ? [] : subjects;
  return subjects.filter((subject) => /^mock\.calls(\.length)?$/.test(recordIn(targetOf(code, subject)).join(".")));
}

/** The `mock.calls` of `prices.find.mock.calls`. */
function recordIn({ members }: Target): string[] {
  return members.includes("mock") ? members.slice(members.indexOf("mock")) : [];
}

function withoutRecord(target: Target): Target {
  return { ...target, members: target.members.slice(0, target.members.length - recordIn(target).length) };
}
