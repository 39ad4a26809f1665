import type { AccessGuard } from "./access-guard.js";

export class EitherGuard implements AccessGuard {
  constructor(
    private readonly first: AccessGuard,
    private readonly second: AccessGuard,
  ) {}

  loginWith(login: string, password: string): boolean {
    return this.first.loginWith(login, password) || this.second.loginWith(login, password);
  }
}
