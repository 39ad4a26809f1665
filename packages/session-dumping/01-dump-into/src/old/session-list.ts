import type { UserSession } from "./user-session.js";

export class SessionList {
  private readonly sessions: UserSession[] = [];

  add(session: UserSession): void {
    this.sessions.push(session);
  }

  getAll(): UserSession[] {
    return this.sessions;
  }
}
