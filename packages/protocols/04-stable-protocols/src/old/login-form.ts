import type { Accounts, SecurityLog } from "../accounts.js";

export class LoginForm {
  private login = "";
  private password = "";

  constructor(
    private readonly accounts: Accounts,
    private readonly log: SecurityLog,
  ) {}

  setLogin(login: string): void {
    this.login = login.toLowerCase();
  }

  setPassword(password: string): void {
    this.password = password;
  }

  /** Call `setLogin` and `setPassword` first. */
  logIn(): boolean {
    const accepted = this.accounts.match(this.login, this.password);
    if (!accepted) {
      this.log.recordRefusal(this.login);
    }
    return accepted;
  }
}
