/** A message to a mock, with its values as text. */
export interface ShownMessage {
  role: string;
  /** Empty for a mock that is a function. */
  method: string;
  args: string;
}

export interface RecordedCall extends ShownMessage {
  /** The class that sent it, or else its file. Absent when the test's own code did. */
  sender?: string;
  /** The outermost function of the code under test that was running. */
  during?: string;
  answer?: { kind: "returned" | "threw"; value: string };
}

export interface ComparedMessage extends ShownMessage {
  /** `-` was expected but not sent, `+` was sent but not expected. */
  mark: " " | "-" | "+";
}

/** All that reached the mocks in one test, its hooks included. */
export interface Conversation {
  calls: RecordedCall[];
  /** How many more there were, past the limit. */
  omitted: number;
  /** What the last assertion on mocks that failed has compared. */
  mismatch?: ComparedMessage[];
}

export interface TestRecord extends Conversation {
  /** Its spec file, from the root. */
  file: string;
  /** Its index in each suite on the way to it, such as `0.3`. */
  position: string;
}
