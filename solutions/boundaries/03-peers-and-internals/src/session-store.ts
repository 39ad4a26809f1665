export interface Session {
  close(): void;
}

export class SessionStore {
  private readonly sessions = new Map<string, Session>();

  add(id: string, session: Session): void {
    this.sessions.get(id)?.close();
    this.sessions.set(id, session);
  }

  has(id: string): boolean {
    return this.sessions.has(id);
  }

  end(id: string): void {
    this.sessions.get(id)?.close();
    this.sessions.delete(id);
  }
}
