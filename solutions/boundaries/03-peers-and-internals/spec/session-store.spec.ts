import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Session, SessionStore } from "../src/index.js";

describe("SessionStore", () => {
  it("should have just the ids that were added and not ended (rule 5)", () => {
    // GIVEN
    const store = new SessionStore();
    const [open, ended, unknown] = Any.arrayOf(Any.string);
    store.add(open, Any.role<Session>());
    store.add(ended, Any.role<Session>());

    // WHEN
    store.end(ended);

    // THEN
    expect([open, ended, unknown].filter((id) => store.has(id))).toEqual([open]);
  });

  it("should close the session that is ended, and no other (rule 6)", () => {
    // GIVEN
    const store = new SessionStore();
    const [ended, other] = [mock<Session>("ended"), mock<Session>("other")];
    const id = Any.string();
    store.add(Any.string(), other);
    store.add(id, ended);

    // WHEN
    store.end(id);

    // THEN
    expectConversation(ended, other).toBe(() => {
      ended.close();
    });
  });

  it("should do nothing for an id that it does not have (rule 6)", () => {
    // GIVEN
    const store = new SessionStore();
    const session = mock<Session>("session");
    store.add(Any.string(), session);

    // WHEN
    store.end(Any.string());

    // THEN
    expectConversation(session).toBeSilent();
  });

  it("should close a session that is replaced, and keep the new one until it is ended (rule 7)", () => {
    // GIVEN
    const store = new SessionStore();
    const [earlier, later] = [mock<Session>("earlier"), mock<Session>("later")];
    const id = Any.string();
    store.add(id, earlier);

    // WHEN
    store.add(id, later);
    store.end(id);

    // THEN
    expectConversation(earlier, later).toBe(() => {
      earlier.close();
      later.close();
    });
  });
});
