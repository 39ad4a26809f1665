import type { AccessGuard } from "./access-guard.js";

export class EitherGuard implements AccessGuard {
  readonly #guards: readonly AccessGuard[];

  constructor(first: AccessGuard, second: AccessGuard) {
    this.#guards = [first, second];
  }

  loginWith(login: string, password: string): boolean {
    return this.#guards.some((guard) => {
      try {
        return guard.loginWith(login, password);
      } catch {
        return false;
      }
    });
  }
}
