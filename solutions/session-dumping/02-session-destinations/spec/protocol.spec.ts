import { existsSync, mkdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { Any, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { frameDestination, jsonLinesDestination, tableDestination } from "../src/index.js";
import { fieldsIn, recordsIn } from "./readers.js";
import { anyFacts, dump, tell } from "./sessions.js";
import { temporaryFile } from "./temporary-file.js";

// These tests compare a destination with a fresh one of its kind, so they hold whatever the format is.
describe.each([
  { name: "table", create: aTable },
  { name: "frame", create: aFrameLink },
  { name: "JSON Lines", create: aFile },
])("The $name destination", ({ create }) => {
  it("should emit nothing before the session is done (rule 1)", () => {
    // GIVEN
    const output = create();

    // WHEN
    tell(anyFacts(), output.destination);

    // THEN
    expect(output.isUntouched()).toBe(true);
  });

  it("should take the facts in any order (rule 2)", () => {
    // GIVEN
    const [output, fresh] = [create(), create()];
    const facts = anyFacts();
    dump(facts, fresh.destination);

    // WHEN
    output.destination.acceptExpiryTime(facts.expiryTime);
    output.destination.acceptTarget(facts.target);
    output.destination.acceptOwner(facts.owner);
    output.destination.done();

    // THEN
    expect(output.last()).toEqual(fresh.last());
  });

  it("should show no fact of one session in the next (rule 2)", () => {
    // GIVEN
    const [output, fresh] = [create(), create()];
    dump({}, fresh.destination);
    dump(anyFacts(), output.destination);

    // WHEN
    dump({}, output.destination);

    // THEN
    expect(output.last()).toEqual(fresh.last());
  });

  it("should rethrow a failure, and forget the session (rule 3)", () => {
    // GIVEN
    const [output, fresh] = [create(), create()];
    dump({}, fresh.destination);
    const failure = output.breakDown();

    // WHEN
    const thrown = thrownBy(() => dump(anyFacts(), output.destination));
    output.recover();
    dump({}, output.destination);

    // THEN
    expect(thrown).toMatchObject(failure);
    expect(output.last()).toEqual(fresh.last());
  });
});

function aTable() {
  const { receive, ...screen } = aDevice<string>((line) => line);
  return { ...screen, destination: tableDestination({ printLine: receive }) };
}

function aFrameLink() {
  const { receive, ...connection } = aDevice(fieldsIn);
  return { ...connection, destination: frameDestination({ send: receive }) };
}

function aDevice<T>(read: (item: T) => unknown) {
  const items: T[] = [];
  let failure: Error | undefined;
  return {
    receive(item: T) {
      if (failure) throw failure;
      items.push(item);
    },
    isUntouched: () => items.length === 0,
    last: () => items.map(read).at(-1),
    breakDown: (): object => ({ message: (failure = Any.error()).message }),
    recover: () => void (failure = undefined),
  };
}

function aFile() {
  const path = temporaryFile();
  return {
    destination: jsonLinesDestination(path),
    isUntouched: () => !existsSync(path),
    last: () => recordsIn(path).at(-1),
    breakDown(): object {
      rmSync(dirname(path), { recursive: true });
      return { code: "ENOENT" };
    },
    recover: () => void mkdirSync(dirname(path)),
  };
}
