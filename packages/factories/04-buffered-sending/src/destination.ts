export interface Destination {
  send(packet: Uint8Array): void;
  close(): void;
}

export interface DestinationFactory {
  /**
   * Gives a destination that is open, and is the caller's to close.
   * @command
   */
  create(): Destination;
}
