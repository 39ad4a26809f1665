import type { Account } from "./sender.js";

export interface Person {
  /** Absent for someone who has not yet linked a GitHub account. */
  username?: string;
  /** The school's own name for them: a number or an e-mail address. */
  identifier?: string;
  /** Only where it is not the `identifier`. */
  email?: string;
  name?: string;
  section?: string;
  /** The pair or team that they hand in with. Classroom 50 has one for each assignment. */
  groups?: string[];
  account?: Account;
  /** Moodle's worksheet says so, where Canvas says it in the file's name. */
  isLate?: boolean;
}

export function idOf({ username, identifier, name, account }: Person): string {
  return username ?? identifier ?? (account ? [name, account.number].filter(Boolean).join(" ") : name) ?? "";
}
