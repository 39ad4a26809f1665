import { strictEquality } from "./values/strict-equality.js";
import { installEqualityTester } from "./vitest/equality.js";

export { Any } from "./any/any.js";
export { type ConversationExpectation, expectConversation } from "./conversations/expect-conversation.js";
export { inAnyOrder } from "./conversations/script.js";
export { type MethodMock, mock, type RoleMock } from "./mocks/mock.js";
export { SettableClock } from "./settable-clock.js";
export { throwing, thrownBy } from "./throwing.js";
export { expectValueLaws, type ValueExamples } from "./values/expect-value-laws.js";

installEqualityTester(strictEquality);
