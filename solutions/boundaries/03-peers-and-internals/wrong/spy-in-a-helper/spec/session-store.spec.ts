import { Any } from "@redbar/testkit";
import { expect, it, vi } from "vitest";
import { type Session, SessionStore } from "../src/index.js";

const partOf = (object: object, name: string) => Reflect.get(object, name) as Map<string, Session>;

it("should remember a session", () => {
  const store = new SessionStore();
  const set = vi.spyOn(partOf(store, "sessions"), "set");

  store.add(Any.string(), Any.role<Session>());

  expect(set).toHaveBeenCalledOnce();
});
