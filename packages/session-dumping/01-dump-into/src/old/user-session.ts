export class UserSession {
  constructor(
    private readonly owner: string,
    private readonly target: string,
    private readonly expiryTime: Date,
  ) {}

  getOwner(): string {
    return this.owner;
  }

  getTarget(): string {
    return this.target;
  }

  getExpiryTime(): Date {
    return this.expiryTime;
  }
}
