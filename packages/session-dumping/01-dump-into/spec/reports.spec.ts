import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import type { Connection, Screen, Table } from "../src/index.js";
import { sendSessions, showSessions, storeSessions } from "../src/old/reports.js";
import { SessionList } from "../src/old/session-list.js";
import { UserSession } from "../src/old/user-session.js";

describe("Session reports", () => {
  it("should show a session on the screen", () => {
    // GIVEN
    const [owner, target, expiryTime] = [Any.string(), Any.string(), Any.date()];
    const sessions = new SessionList();
    sessions.add(new UserSession(owner, target, expiryTime));
    const screen = mock<Screen>("screen");

    // WHEN
    showSessions(sessions, screen);

    // THEN
    expectConversation(screen).toBe(() => {
      screen.printLine(`Owner: ${owner}`);
      screen.printLine(`Target: ${target}`);
      screen.printLine(`Expires: ${expiryTime.toISOString()}`);
      screen.printLine("");
    });
  });

  it("should send a session over the network", () => {
    // GIVEN
    const [owner, target, expiryTime] = [Any.string(), Any.string(), Any.date()];
    const sessions = new SessionList();
    sessions.add(new UserSession(owner, target, expiryTime));
    const connection = mock<Connection>("connection");

    // WHEN
    sendSessions(sessions, connection);

    // THEN
    const sent = connection.send.mock.calls.map(([message]) => Object.fromEntries(new URLSearchParams(message)));
    expect(sent).toEqual([{ owner, target, expires: String(expiryTime.getTime()) }]);
  });

  it("should store a session as a row", () => {
    // GIVEN
    const [owner, target, expiryTime] = [Any.string(), Any.string(), Any.date()];
    const sessions = new SessionList();
    sessions.add(new UserSession(owner, target, expiryTime));
    const table = mock<Table>("table");

    // WHEN
    storeSessions(sessions, table);

    // THEN
    expect(table.insert).toHaveBeenCalledExactlyOnceWith([owner, target, expiryTime]);
  });
});
