import type { RedbarRule } from "../rule.js";
import { mockOnlyPeers } from "./mock-only-peers.js";
import { mockOnlyRoles } from "./mock-only-roles.js";
import { noAmbiguousLiteral } from "./no-ambiguous-literal.js";
import { noAssertion } from "./no-assertion.js";
import { noEmptyTitle } from "./no-empty-title.js";
import { noGeneratedExpectation } from "./no-generated-expectation.js";
import { noGiantTest } from "./no-giant-test.js";
import { noLooseMatcher } from "./no-loose-matcher.js";
import { noMockChain } from "./no-mock-chain.js";
import { noPrivateAccess } from "./no-private-access.js";
import { noRealTime } from "./no-real-time.js";
import { noSelfComparison } from "./no-self-comparison.js";
import { noSharedFixture } from "./no-shared-fixture.js";
import { noStubAndVerify } from "./no-stub-and-verify.js";
import { noUnusedMock } from "./no-unused-mock.js";
import { tooManyMocks } from "./too-many-mocks.js";

export const smells: Record<string, RedbarRule> = {
  "no-assertion": noAssertion,
  "no-self-comparison": noSelfComparison,
  "no-generated-expectation": noGeneratedExpectation,
  "no-giant-test": noGiantTest,
  "no-empty-title": noEmptyTitle,
  "no-unused-mock": noUnusedMock,
  "too-many-mocks": tooManyMocks,
  "no-mock-chain": noMockChain,
  "no-stub-and-verify": noStubAndVerify,
  "no-loose-matcher": noLooseMatcher,
  "mock-only-roles": mockOnlyRoles,
  "mock-only-peers": mockOnlyPeers,
  "no-private-access": noPrivateAccess,
  "no-shared-fixture": noSharedFixture,
  "no-real-time": noRealTime,
  "no-ambiguous-literal": noAmbiguousLiteral,
};

/** With one of these a test is worth nothing, whatever an exercise teaches. */
export const worthless = [
  "no-assertion",
  "no-self-comparison",
  "no-generated-expectation",
  "no-giant-test",
  "no-empty-title",
];
