export { UnknownFrame } from "./given/unknown-frame.js";
export type { Message, MessageFactory } from "./message.js";
export type { Sessions } from "./sessions.js";
export { Version1Messages } from "./version1-messages.js";
export { Version2Messages } from "./version2-messages.js";
