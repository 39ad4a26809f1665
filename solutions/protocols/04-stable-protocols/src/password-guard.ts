import type { AccessGuard } from "./access-guard.js";
import type { Accounts, SecurityLog } from "./accounts.js";

export class PasswordGuard implements AccessGuard {
  constructor(
    private readonly accounts: Accounts,
    private readonly log: SecurityLog,
  ) {}

  loginWith(login: string, password: string): boolean {
    const account = login.toLowerCase();
    const accepted = this.accounts.match(account, password);
    if (!accepted) {
      this.log.recordRefusal(account);
    }
    return accepted;
  }
}
