export interface AccessGuard {
  /**
   * Makes one attempt, which may be recorded, and says whether it was accepted.
   * It returns a value, but it also has an effect. The tag below tells Redbar that a spec may both stub and verify it.
   * @command
   */
  loginWith(login: string, password: string): boolean;
}
