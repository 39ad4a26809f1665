import type { AccessGuard } from "./access-guard.js";
import type { Accounts, SecurityLog } from "./accounts.js";

export class PasswordGuard implements AccessGuard {
  readonly #known: Accounts;
  readonly #trail: SecurityLog;

  constructor(accounts: Accounts, log: SecurityLog) {
    this.#known = accounts;
    this.#trail = log;
  }

  loginWith(login: string, password: string): boolean {
    const isKnown = (): boolean => this.#known.match(login.toLowerCase(), password);
    if (!isKnown()) this.#trail.recordRefusal(login.toLowerCase());
    return isKnown();
  }
}
