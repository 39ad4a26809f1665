import { Any, expectConversation, mock, throwing } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import {
  type Connection,
  type DumpDestination,
  NetworkDestination,
  type Screen,
  ScreenDestination,
  StorageDestination,
  type Table,
} from "../src/index.js";

describe("ScreenDestination", () => {
  it("should print three facts and an empty line for each session (rule 3)", () => {
    // GIVEN
    const screen = mock<Screen>("screen");
    const sessions = Any.arrayOf(anyFacts);

    // WHEN
    dumpAll(sessions, new ScreenDestination(screen));

    // THEN
    expectConversation(screen).toBe(() => {
      for (const { owner, target, expiryTime } of sessions) {
        screen.printLine(`Owner: ${owner}`);
        screen.printLine(`Target: ${target}`);
        screen.printLine(`Expires: ${expiryTime.toISOString()}`);
        screen.printLine("");
      }
    });
  });
});

describe("NetworkDestination (rule 4)", () => {
  it("should send one form-encoded message for each session", () => {
    // GIVEN
    const connection = mock<Connection>("connection");
    const sessions = [anyFacts(), { ...anyFacts(), owner: "R&D = 100%", target: "a+b&c" }];

    // WHEN
    dumpAll(sessions, new NetworkDestination(connection));

    // THEN
    expect(connection.send.mock.calls.map(([message]) => [...new URLSearchParams(message)].sort())).toEqual(
      sessions.map(({ owner, target, expiryTime }) => [
        ["expires", String(expiryTime.getTime())],
        ["owner", owner],
        ["target", target],
      ]),
    );
  });

  it("should keep the fields of a failed send out of the next message", () => {
    // GIVEN
    const connection = mock<Connection>("connection");
    const destination = new NetworkDestination(connection);
    const next = anyFacts();
    connection.send.mockImplementationOnce(throwing(Any.error()));
    dumpIgnoringErrors(anyFacts(), destination);

    // WHEN
    dumpAll([next], destination);

    // THEN
    expect(new URLSearchParams(connection.send.mock.lastCall?.[0]).getAll("owner")).toEqual([next.owner]);
  });

  it("should send nothing before the session is done", () => {
    // GIVEN
    const connection = mock<Connection>("connection");

    // WHEN
    tell(anyFacts(), new NetworkDestination(connection));

    // THEN
    expectConversation(connection).toBeSilent();
  });
});

describe("StorageDestination (rule 5)", () => {
  it("should insert one row for each session", () => {
    // GIVEN
    const table = mock<Table>("table");
    const sessions = Any.arrayOf(anyFacts);

    // WHEN
    dumpAll(sessions, new StorageDestination(table));

    // THEN
    expectConversation(table).toBe(() => {
      for (const { owner, target, expiryTime } of sessions) table.insert([owner, target, expiryTime]);
    });
  });

  it("should keep the values of a failed insert out of the next row", () => {
    // GIVEN
    const table = mock<Table>("table");
    const destination = new StorageDestination(table);
    const next = anyFacts();
    table.insert.mockImplementationOnce(throwing(Any.error()));
    dumpIgnoringErrors(anyFacts(), destination);

    // WHEN
    dumpAll([next], destination);

    // THEN
    expect(table.insert).toHaveBeenLastCalledWith([next.owner, next.target, next.expiryTime]);
  });

  it("should insert nothing before the session is done", () => {
    // GIVEN
    const table = mock<Table>("table");

    // WHEN
    tell(anyFacts(), new StorageDestination(table));

    // THEN
    expectConversation(table).toBeSilent();
  });
});

type Facts = ReturnType<typeof anyFacts>;

function anyFacts() {
  return { owner: Any.string(), target: Any.string(), expiryTime: Any.date() };
}

function tell({ owner, target, expiryTime }: Facts, destination: DumpDestination) {
  destination.acceptOwner(owner);
  destination.acceptTarget(target);
  destination.acceptExpiryTime(expiryTime);
}

function dumpIgnoringErrors(facts: Facts, destination: DumpDestination) {
  try {
    dumpAll([facts], destination);
  } catch {
    // The brief leaves open whether a destination rethrows.
  }
}

function dumpAll(sessions: Facts[], destination: DumpDestination) {
  for (const facts of sessions) {
    tell(facts, destination);
    destination.done();
  }
}
