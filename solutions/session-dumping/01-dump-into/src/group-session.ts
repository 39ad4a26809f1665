import { BasicSession } from "./basic-session.js";
import type { DumpDestination } from "./dump-destination.js";
import type { Session } from "./session.js";

export class GroupSession implements Session {
  private readonly members: readonly Session[];

  constructor(owners: readonly string[], target: string, expiryTime: Date) {
    this.members = owners.map((owner) => new BasicSession(owner, target, expiryTime));
  }

  dumpInto(destination: DumpDestination): void {
    for (const member of this.members) member.dumpInto(destination);
  }
}
