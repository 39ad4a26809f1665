import type { Code } from "./code.js";
import { accessOf, isReference, originOf, pathOf } from "./origins.js";
import { ts } from "./typescript.js";

const CLOCK = /^(Date\.now|performance\.now|process\.hrtime|process\.uptime|Temporal\.Now)$/;
const TIMER = /^(promises\.)?(setTimeout|setInterval|setImmediate|scheduler\.wait)$/;

/** How a node touches the machine's time. Naming `Date.now` counts as calling it, so an alias hides nothing. */
export function systemTimeIn(code: Code, node: ts.Node): "clock" | "timer" | undefined {
  if (ts.isNewExpression(node) || ts.isCallExpression(node)) {
    const asksForNow = ts.isCallExpression(node) || !node.arguments?.length;
    return asksForNow && pathOf(code, node.expression) === "Date" ? "clock" : undefined;
  }
  const isNamedHere = accessOf(node) || (isReference(node) && originOf(code, node) === node);
  const path = (isNamedHere && pathOf(code, node)) || "";
  return CLOCK.test(path) ? "clock" : TIMER.test(path) ? "timer" : undefined;
}
