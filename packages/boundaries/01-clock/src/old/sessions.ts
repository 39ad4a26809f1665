export class OldGuestSession {
  constructor(private readonly end: Date) {}

  isExpired(): boolean {
    return new Date() > this.end;
  }
}

export class OldMemberSession {
  private touchedAt = Date.now();

  constructor(private readonly idleMs: number) {}

  touch(): void {
    if (!this.isExpired()) this.touchedAt = Date.now();
  }

  isExpired(): boolean {
    return Date.now() - this.touchedAt > this.idleMs;
  }
}
