export interface AccessGuard {
  /**
   * Makes one attempt, which may be recorded, and says whether it was accepted.
   * @command
   */
  loginWith(login: string, password: string): boolean;
}
