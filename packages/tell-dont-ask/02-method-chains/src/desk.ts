import type { Message } from "./message.js";

export interface Desk {
  take(message: Message): void;
}
