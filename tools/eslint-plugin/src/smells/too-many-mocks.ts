import type { Code } from "../code/code.js";
import type { ts } from "../code/typescript.js";
import { count, defineRule } from "../rule.js";
import { imitatedBy, isMock, isRoleMock } from "../specs/mocks.js";
import { runOf, testsIn } from "../specs/tests.js";

export const tooManyMocks = defineRule<{ max: number }>({
  description: "Keep a test to a few mocked roles",
  options: { max: count },
  messages: {
    crowded:
      "This test mocks {{roles}} roles, and more than {{max}} are hard to follow. Either the test or its object does several things. Split the test and pass plain stand-ins for the roles that don't matter, or give some of the work to a new object.",
  },
  *find(code, { max = 4 }) {
    for (const test of testsIn(code)) {
      const mocks = runOf(code, test).filter((node) => isMock(code, node));
      const roles = new Set(mocks.map((mock) => roleOf(code, mock))).size;
      if (roles > max)
        yield { at: test.call.expression, messageId: "crowded", data: { roles: `${roles}`, max: `${max}` } };
    }
  },
});

/** Three lifts are one role, and no harder to follow than one lift. */
function roleOf(code: Code, mock: ts.Node): unknown {
  const type = imitatedBy(code, mock);
  const name = type && code.checker.typeToString(type);
  return name && name !== "any" && (isRoleMock(code, mock) || type.getSymbol()) ? name : mock;
}
