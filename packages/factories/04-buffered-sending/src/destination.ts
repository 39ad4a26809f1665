export interface Destination {
  send(packet: Uint8Array): void;
  close(): void;
}

export interface DestinationFactory {
  /**
   * Gives a destination that is open, and is the caller's to close.
   * It returns a value, but it also has an effect. The tag below tells Redbar that a spec may both stub and verify it.
   * @command
   */
  create(): Destination;
}
