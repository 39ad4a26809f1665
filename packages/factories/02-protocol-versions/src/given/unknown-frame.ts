export class UnknownFrame extends Error {
  constructor(frame: Uint8Array) {
    super(`Unknown frame: [${frame.join(", ")}]`);
  }
}
