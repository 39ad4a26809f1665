import type { Message } from "./message.js";
import type { Sessions } from "./sessions.js";

export class SessionInit implements Message {
  constructor(
    private readonly sessions: Sessions,
    private readonly id: number,
    private readonly owner: string,
    private readonly seconds: number,
  ) {}

  handle(): void {
    this.sessions.start(this.id, this.owner, this.seconds);
  }
}

export class SessionPayload implements Message {
  constructor(
    private readonly sessions: Sessions,
    private readonly id: number,
    private readonly payload: Uint8Array,
  ) {}

  handle(): void {
    this.sessions.deliver(this.id, this.payload);
  }
}

export class SessionRefresh implements Message {
  constructor(
    private readonly sessions: Sessions,
    private readonly id: number,
    private readonly seconds: number,
  ) {}

  handle(): void {
    this.sessions.extend(this.id, this.seconds);
  }
}

export class SessionEnd implements Message {
  constructor(
    private readonly sessions: Sessions,
    private readonly id: number,
  ) {}

  handle(): void {
    this.sessions.end(this.id);
  }
}
