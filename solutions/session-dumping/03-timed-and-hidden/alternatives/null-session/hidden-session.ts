import type { DumpDestination, Session } from "./given/session.js";

const nobody: Session = { dumpInto() {} };

export class HiddenSession implements Session {
  readonly #wrapped: Session;
  #shown = nobody;

  constructor(session: Session) {
    this.#wrapped = session;
  }

  dumpInto(destination: DumpDestination): void {
    this.#shown.dumpInto(destination);
  }

  hide(): void {
    this.#shown = nobody;
  }

  reveal(): void {
    this.#shown = this.#wrapped;
  }
}
