import type { Encoding } from "./given/encodings.js";
import type { Mail } from "./given/mail.js";
import type { Server } from "./given/server.js";

export class SmtpClient {
  constructor(
    private readonly name: string,
    private readonly server: Server,
    private readonly encoding: Encoding,
  ) {}

  async deliver(_mail: Mail): Promise<void> {
    throw new Error("Not implemented yet");
  }
}
