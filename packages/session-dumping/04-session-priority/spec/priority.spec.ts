import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import {
  BasicSession,
  type Connection,
  type DumpDestination,
  EscalatedSession,
  networkDestination,
  type Screen,
  screenDestination,
  storageDestination,
  type Table,
} from "../src/index.js";

describe("A session", () => {
  it("should be shown on the screen", () => {
    // GIVEN
    const screen = mock<Screen>("screen");
    const [owner, target] = [Any.string(), Any.string()];

    // WHEN
    new BasicSession(owner, target, Any.date()).dumpInto(screenDestination(screen));

    // THEN
    expect(screen.printLine).toHaveBeenCalledWith(expect.stringContaining(`${owner} on ${target}`));
  });

  it("should be sent over the network", () => {
    // GIVEN
    const connection = mock<Connection>("connection");
    const [owner, target] = [Any.string(), Any.string()];

    // WHEN
    new BasicSession(owner, target, Any.date()).dumpInto(networkDestination(connection));

    // THEN
    expect(connection.send).toHaveBeenCalledWith(expect.objectContaining({ owner, target }));
  });

  it("should be stored with its priority", () => {
    // GIVEN
    const table = mock<Table>("table");
    const [owner, target, expiryTime] = [Any.string(), Any.string(), Any.date()];

    // WHEN
    new BasicSession(owner, target, expiryTime, "normal").dumpInto(storageDestination(table));

    // THEN
    expect(table.insert).toHaveBeenCalledWith([owner, target, expiryTime, "normal"]);
  });

  it("should be escalated", () => {
    // GIVEN
    const destination = mock<DumpDestination>("destination");
    const session = new BasicSession(Any.string(), Any.string(), Any.date());

    // WHEN
    new EscalatedSession(session).dumpInto(destination);

    // THEN
    expect(destination.acceptPriority).toHaveBeenCalledWith("high");
  });
});
