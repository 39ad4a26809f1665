// What the page draws: the conversations of tests, and the structure of a design.
export type { ComparedMessage, Conversation, RecordedCall, ShownMessage } from "@redbar/testkit/recording";
export { Diagrams } from "./conversations/diagrams.js";
export type { MissedConversation } from "./conversations/missed-conversation.js";
export type { Part, Relation, Structure } from "./structure/structure.js";
