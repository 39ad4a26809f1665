export interface Network {
  /** Throws if the host can't be reached. */
  connect(host: string, port: number): Connection;
}

export interface Connection {
  write(bytes: Uint8Array): void;
  end(): void;
}
