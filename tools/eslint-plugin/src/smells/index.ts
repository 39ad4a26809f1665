import type { RedbarRule } from "../rule.js";
import { mockOnlyPeers } from "./mock-only-peers.js";
import { mockOnlyRoles } from "./mock-only-roles.js";
import { noAmbiguousLiteral } from "./no-ambiguous-literal.js";
import { noAssertion } from "./no-assertion.js";
import { noLooseMatcher } from "./no-loose-matcher.js";
import { noMockChain } from "./no-mock-chain.js";
import { noPrivateAccess } from "./no-private-access.js";
import { noRealTime } from "./no-real-time.js";
import { noSharedFixture } from "./no-shared-fixture.js";
import { noStubAndVerify } from "./no-stub-and-verify.js";
import { noUnusedMock } from "./no-unused-mock.js";
import { tooManyMocks } from "./too-many-mocks.js";

export const smells: Record<string, RedbarRule> = {
  "no-assertion": noAssertion,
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
