/** A person's number in Moodle or Canvas. Moodle's differs from one assignment to the next. */
export interface Account {
  system: "Moodle" | "Canvas";
  number: string;
}

/** What the name of a submission says about whose it is. */
export interface Sender {
  /** Names the submission. For a plain folder it is the folder's name. */
  folder: string;
  /** The part of the name that may be a person's or a group's. */
  label: string;
  account?: Account;
  isLate?: boolean;
}
