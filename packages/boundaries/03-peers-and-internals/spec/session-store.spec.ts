import { Any } from "@redbar/testkit";
import { describe, expect, it, vi } from "vitest";
import { type Session, SessionStore } from "../src/index.js";

describe("SessionStore", () => {
  it("should set a session in its map", () => {
    const store = new SessionStore();
    const [id, session] = [Any.string(), Any.role<Session>()];
    const set = vi.spyOn(store["sessions"], "set");

    store.add(id, session);

    expect(set).toHaveBeenCalledWith(id, session);
  });

  it("should have what its map has", () => {
    const store = new SessionStore();
    vi.spyOn(store["sessions"], "has").mockReturnValue(true);

    expect(store.has(Any.string())).toBe(true);
  });

  it("should delete from its map", () => {
    const store = new SessionStore();
    const id = Any.string();
    const remove = vi.spyOn(store["sessions"], "delete");

    store.end(id);

    expect(remove).toHaveBeenCalledWith(id);
  });
});
