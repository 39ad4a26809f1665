import type { DumpDestination, Session } from "./given/session.js";

export class HiddenSession implements Session {
  private isHidden = true;

  constructor(private readonly session: Session) {}

  dumpInto(destination: DumpDestination): void {
    if (!this.isHidden) this.session.dumpInto(destination);
  }

  hide(): void {
    this.isHidden = true;
  }

  reveal(): void {
    this.isHidden = false;
  }
}
