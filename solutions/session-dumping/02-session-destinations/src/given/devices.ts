export interface Screen {
  printLine(line: string): void;
}

export interface Connection {
  send(bytes: Uint8Array): void;
}
