import type { AccessGuard } from "./access-guard.js";
import type { Accounts, SecurityLog } from "./accounts.js";

export class PasswordGuard implements AccessGuard {
  constructor(
    private readonly accounts: Accounts,
    private readonly log: SecurityLog,
  ) {}

  loginWith(_login: string, _password: string): boolean {
    throw new Error("Not implemented yet");
  }
}
