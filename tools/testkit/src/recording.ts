// What Redbar draws its sequence diagrams from. A spec has no use for it.
export { recordConversations } from "./recording/record-conversations.js";
export type {
  ComparedMessage,
  Conversation,
  RecordedCall,
  ShownMessage,
  TestRecord,
} from "./recording/conversation.js";
