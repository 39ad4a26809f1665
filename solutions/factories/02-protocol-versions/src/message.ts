export interface Message {
  handle(): void;
}

export interface MessageFactory {
  createFrom(frame: Uint8Array, sender: string): Message;
}
