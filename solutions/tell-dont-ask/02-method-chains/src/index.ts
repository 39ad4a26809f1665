export type { Author } from "./author.js";
export { Customer } from "./customer.js";
export type { Desk } from "./desk.js";
export { Email } from "./email.js";
export type { Language } from "./language.js";
export type { Message } from "./message.js";
export { Thread } from "./thread.js";
export { Triage } from "./triage.js";
