import { once } from "node:events";
import { createConnection } from "node:net";
import { createInterface } from "node:readline";
import type { Connection, Server } from "./server.js";

/** A mail server at the other end of a socket. */
export class TcpServer implements Server {
  constructor(
    private readonly host: string,
    private readonly port: number,
    private readonly patienceInMs = 300_000,
  ) {}

  async connect(): Promise<Connection> {
    const socket = createConnection({ host: this.host, port: this.port, noDelay: true, timeout: this.patienceInMs });
    socket.on("timeout", () => socket.destroy(new Error(`The server was silent for ${this.patienceInMs} ms.`)));
    await once(socket, "connect");

    const reader = createInterface({ input: socket, crlfDelay: Infinity });
    const lines = reader[Symbol.asyncIterator]();
    let failure = new Error("The connection is closed.");
    reader.on("error", () => {});
    socket.on("error", (error) => (failure = error));
    socket.on("close", () => reader.close());

    return {
      write: (text) => void socket.write(text),
      async readLine() {
        const line = await lines.next();
        if (line.done) throw failure;
        return line.value;
      },
      close: () => void socket.destroy(),
    };
  }
}
