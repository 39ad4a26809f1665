import type { Code } from "../code/code.js";
import { accessOf, importOf, originOf, pathOf } from "../code/origins.js";
import { contains, functionAround, nodesIn, quote } from "../code/syntax.js";
import { systemTimeIn } from "../code/system-time.js";
import { ts } from "../code/typescript.js";
import { certainIf, defineRule } from "../rule.js";
import { mockingVerbOf, spyingOf } from "../specs/mocks.js";
import { hooksIn, runOf, testsIn, testsUsing } from "../specs/tests.js";

const RANDOM = /^(Math\.random|(crypto\.)?(random(UUID|Bytes|Int)|getRandomValues))$/;

export const noRealTime = defineRule({
  description: "Keep the real clock, sleeps and unseeded randomness out of tests",
  messages: {
    clock:
      "`{{use}}` reads the real clock, so this test differs on each run and can fail at midnight or on a slow machine. Choose the moment yourself, and give the code a clock that you set.",
    timer:
      "`{{use}}` waits for real time, which is too long on a fast machine and too short on a busy one. Wait for the event itself, or give the code a timer that the test controls.",
    random:
      "`{{use}}` is random without a seed, so a failure cannot be replayed. Use seeded values, such as those of `Any`, or pass a `seed`.",
  },
  *find(code) {
    for (const node of nodesIn(code.file)) {
      const use = isRandom(code, node) ? "random" : systemTimeIn(code, node);
      if (!use || (use === "timer" && onlyYields(code, node)) || (use !== "random" && isFaked(code, node, use)))
        continue;
      const data = { use: quote(ts.isCallExpression(node) ? node.expression : node) };
      // A helper that no test is seen to use may yet run on fake timers, or never.
      const isUsed = !functionAround(node) || testsIn(code).length > 0 || runsWith(code, node).length > 0;
      yield { at: node, messageId: use, data, certainty: certainIf(isUsed) };
    }
  },
});

function isRandom(code: Code, node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return false;
  const path = pathOf(code, node.expression) ?? "";
  if (RANDOM.test(path)) return true;
  const library = importOf(code, accessOf(node.expression)?.receiver ?? node.expression)?.from;
  if (library !== "fast-check" || !/(^|\.)(assert|check|sample)$/.test(path)) return false;
  const [, given] = node.arguments;
  const settings = given && originOf(code, given);
  // Settings that come from elsewhere may well hold a seed.
  if (settings && !ts.isNumericLiteral(settings) && !ts.isObjectLiteralExpression(settings)) return false;
  return !/\bseed\b|\.\.\./.test(settings?.getText() ?? "") && !/configureGlobal\([^;]*\bseed\b/.test(code.file.text);
}

/** To let pending work run is no sleep: it takes one turn of the event loop on any machine. */
function onlyYields(code: Code, timer: ts.Node): boolean {
  const path = pathOf(code, timer) ?? "";
  if (path.endsWith("setImmediate")) return true;
  if (path !== "setTimeout" || !ts.isCallExpression(timer.parent)) return false;
  const isPromised = importOf(code, accessOf(timer)?.receiver ?? timer)?.from.endsWith("/promises");
  const delay = timer.parent.arguments[isPromised ? 0 : 1];
  return !delay || originOf(code, delay).getText() === "0";
}

function isFaked(code: Code, node: ts.Node, use: "clock" | "timer"): boolean {
  const fakesTime = (each: ts.Node): boolean => {
    const verb = mockingVerbOf(code, each);
    return (
      verb === "useFakeTimers" ||
      (use === "clock" && (verb === "setSystemTime" || spyingOf(code, each)?.member === "now"))
    );
  };
  const isForAllTests = (each: ts.Node): boolean =>
    fakesTime(each) &&
    runsWith(code, each).length === 0 &&
    !hooksIn(code, "after").some(({ fn }) => contains(fn, each));
  const users = runsWith(code, node);
  return nodesIn(code.file).some(isForAllTests) || (users.length > 0 && users.every((run) => run.some(fakesTime)));
}

function runsWith(code: Code, node: ts.Node): ts.Node[][] {
  return testsUsing(code)
    .map((test) => [...runOf(code, test), ...topLevelCallsBeside(test.call)])
    .filter((run) => run.includes(node));
}

function topLevelCallsBeside(node: ts.Node): ts.Node[] {
  return node
    .getSourceFile()
    .statements.filter(ts.isExpressionStatement)
    .map(({ expression }) => expression);
}
