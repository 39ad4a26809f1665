import type { AccessGuard } from "./access-guard.js";
import type { Accounts, SecurityLog } from "./accounts.js";

export class PasswordGuard implements AccessGuard {
  private readonly form;

  constructor(accounts: Accounts, log: SecurityLog) {
    let [account, secret] = ["", ""];
    this.form = {
      fillIn(login: string, password: string): void {
        account = login.toLowerCase();
        secret = password;
      },
      submit(): boolean {
        const accepted = accounts.match(account, secret);
        if (!accepted) log.recordRefusal(account);
        return accepted;
      },
    };
  }

  loginWith(login: string, password: string): boolean {
    this.form.fillIn(login, password);
    return this.form.submit();
  }
}
