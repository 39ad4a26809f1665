import type { AccessGuard } from "../src/index.js";

export type Attempt = [login: string, password: string];

/** A guard that no code in `src/` has heard of. An attempt has an answer and also leaves a trace, so it keeps both. */
export class FakeGuard implements AccessGuard {
  readonly attempts: Attempt[] = [];

  constructor(private readonly accepts: boolean) {}

  loginWith(login: string, password: string): boolean {
    this.attempts.push([login, password]);
    return this.accepts;
  }
}
