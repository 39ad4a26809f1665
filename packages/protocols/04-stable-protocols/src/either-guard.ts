import type { AccessGuard } from "./access-guard.js";

export class EitherGuard implements AccessGuard {
  constructor(
    private readonly first: AccessGuard,
    private readonly second: AccessGuard,
  ) {}

  loginWith(_login: string, _password: string): boolean {
    throw new Error("Not implemented yet");
  }
}
