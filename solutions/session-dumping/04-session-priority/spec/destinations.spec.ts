import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import {
  type Connection,
  type DumpDestination,
  networkDestination,
  type Priority,
  type Screen,
  screenDestination,
  storageDestination,
  type Table,
} from "../src/index.js";

describe("The screen (rule 4)", () => {
  it.each<[Priority, string]>([
    ["high", "!!"],
    ["normal", "--"],
    ["low", ".."],
  ])("should mark priority %s with %s", (priority, mark) => {
    // GIVEN
    const screen = mock<Screen>("screen");

    // WHEN
    const { owner, target, expiryTime } = dumpAnySession(screenDestination(screen), priority);

    // THEN
    expect(screen.printLine).toHaveBeenCalledExactlyOnceWith(
      `${mark} ${owner} on ${target} until ${expiryTime.toISOString()}`,
    );
  });
});

describe("The network (rule 5)", () => {
  it.each<[Priority, number]>([
    ["high", 1],
    ["normal", 5],
    ["low", 9],
  ])("should get priority %s as urgency %i", (priority, urgency) => {
    // GIVEN
    const connection = mock<Connection>("connection");

    // WHEN
    const { owner, target, expiryTime } = dumpAnySession(networkDestination(connection), priority);

    // THEN
    expect(connection.send).toHaveBeenCalledExactlyOnceWith({ owner, target, expires: expiryTime.getTime(), urgency });
  });
});

describe("Storage (rule 6)", () => {
  it.each<Priority>(["high", "normal", "low"])("should get priority %s by name", (priority) => {
    // GIVEN
    const table = mock<Table>("table");

    // WHEN
    const { owner, target, expiryTime } = dumpAnySession(storageDestination(table), priority);

    // THEN
    expect(table.insert).toHaveBeenCalledExactlyOnceWith([owner, target, expiryTime, priority]);
  });
});

describe("A session that tells no priority (rule 7)", () => {
  it("should count as normal everywhere, even after an urgent one", () => {
    // GIVEN
    const [screen, connection, table] = [mock<Screen>("screen"), mock<Connection>("connection"), mock<Table>("table")];
    const destinations = [screenDestination(screen), networkDestination(connection), storageDestination(table)];
    for (const destination of destinations) dumpAnySession(destination, "high");

    // WHEN
    for (const destination of destinations) dumpAnySession(destination);

    // THEN
    expect(screen.printLine).toHaveBeenLastCalledWith(expect.stringMatching(/^-- /));
    expect(connection.send).toHaveBeenLastCalledWith(expect.objectContaining({ urgency: 5 }));
    expect(table.insert).toHaveBeenLastCalledWith(expect.arrayContaining(["normal"]));
  });
});

function dumpAnySession(destination: DumpDestination, priority?: Priority) {
  const [owner, target, expiryTime] = [Any.string(), Any.string(), Any.date()];
  if (priority) destination.acceptPriority(priority);
  destination.acceptOwner(owner);
  destination.acceptTarget(target);
  destination.acceptExpiryTime(expiryTime);
  destination.done();
  return { owner, target, expiryTime };
}
