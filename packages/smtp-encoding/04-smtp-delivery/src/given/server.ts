export interface Server {
  connect(): Promise<Connection>;
}

export interface Connection {
  /** Sends the text as it is, with no line ending added. It never throws: a failure shows in `readLine`. */
  write(text: string): void;
  /** The next line, without its CRLF. Rejects once the connection is lost. */
  readLine(): Promise<string>;
  close(): void;
}
