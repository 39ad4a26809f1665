export interface Channel {
  open(): void;
  send(data: Uint8Array): void;
  close(): void;
}
