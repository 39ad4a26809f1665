export interface Session {
  close(): void;
}

export class SessionStore {
  readonly #byId: Record<string, Session | undefined> = Object.create(null);

  add(id: string, session: Session): void {
    const earlier = this.#byId[id];
    this.#byId[id] = session;
    if (earlier !== session) earlier?.close();
  }

  has(id: string): boolean {
    return this.#byId[id] !== undefined;
  }

  end(id: string): void {
    const session = this.#byId[id];
    this.#byId[id] = undefined;
    session?.close();
  }
}
