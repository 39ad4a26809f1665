import type { Files } from "@redbar/mutation";
import type { OwnTest } from "../checks/facts/own-tests.js";
import { testTextsIn } from "./test-text.js";

/** What is remembered of a test from one save to the next. */
export interface KnownTest {
  file: string;
  titles: string[];
  /** A digest of its code. */
  text: string;
  state: "passing" | "failing" | "broken";
  /** It was deleted or commented out. It is kept, so that an undo does not make it new. */
  isGone?: boolean;
}

export interface MatchedTest {
  test: OwnTest;
  text: string;
  /** Absent for a new test. */
  known?: KnownTest;
}

type Identity = Pick<KnownTest, "file" | "titles" | "text">;

/** Most certain first: the same test, an edited one, a renamed one, and one that was moved and edited. */
const identities: ((test: Identity) => unknown)[] = [
  ({ file, titles, text }) => [file, titles, text],
  ({ file, titles }) => [file, titles],
  ({ text, titles }) => text || titles,
  ({ titles }) => titles.at(-1),
];

/** Finds each test among those that are known, so that renaming or moving one does not make it new. */
export function matchTests(tests: readonly OwnTest[], files: Files, known: readonly KnownTest[]): MatchedTest[] {
  const specs = new Set(tests.map(({ file }) => file));
  const texts = new Map([...specs].map((file) => [file, testTextsIn(files[file] ?? "")]));
  const matched = tests.map((test): MatchedTest => ({
    test,
    text: (test.line && texts.get(test.file)?.(test.line)) || "",
  }));
  const unmatched = new Set(known);
  for (const identityOf of identities) {
    const candidates = new Map<string, KnownTest[]>();
    for (const each of unmatched) {
      const key = JSON.stringify(identityOf(each));
      candidates.set(key, [...(candidates.get(key) ?? []), each]);
    }
    for (const each of matched.filter(({ known }) => !known)) {
      each.known = candidates.get(JSON.stringify(identityOf({ ...each.test, text: each.text })))?.shift();
      if (each.known) unmatched.delete(each.known);
    }
  }
  // A test that was stopped has no line, so its text is taken to be unchanged.
  return matched.map((each) => ({ ...each, text: each.text || (each.known?.text ?? "") }));
}
