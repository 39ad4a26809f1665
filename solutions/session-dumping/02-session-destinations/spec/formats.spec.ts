import { writeFileSync } from "node:fs";
import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import {
  type Connection,
  frameDestination,
  jsonLinesDestination,
  type Screen,
  tableDestination,
} from "../src/index.js";
import { fieldsIn, recordsIn } from "./readers.js";
import { anyFacts, dump, type Facts } from "./sessions.js";
import { temporaryFile } from "./temporary-file.js";

describe("The table", () => {
  it("should print one heading and then a row for each session (rule 4)", () => {
    // GIVEN
    const screen = mock<Screen>("screen");
    const table = tableDestination(screen);
    const sessions = Any.arrayOf(anyFacts);

    // WHEN
    for (const facts of sessions) dump(facts, table);

    // THEN
    expectConversation(screen).toBe(() => {
      screen.printLine("OWNER        | TARGET           | EXPIRES");
      for (const { owner, target, expiryTime } of sessions) {
        screen.printLine(`${owner.padEnd(12)} | ${target.padEnd(16)} | ${expiryTime.toISOString()}`);
      }
    });
  });

  it("should show a dash for a missing fact (rule 4)", () => {
    expect(rowFor({})).toBe("-            | -                | -");
  });

  it("should keep a text that just fits (rule 5)", () => {
    expect(rowFor({ owner: "maximilianne", target: "db12.example.com" })).toBe("maximilianne | db12.example.com | -");
  });

  it("should cut a text that is too long (rule 5)", () => {
    expect(rowFor({ owner: "maximilianne2", target: "db123.example.com" })).toBe("maximiliann… | db123.example.c… | -");
  });

  it("should show each control character as a question mark (rule 6)", () => {
    expect(rowFor({ owner: "zoë\r\nroot", target: "\u001b[2Jdb1" })).toBe("zoë??root    | ?[2Jdb1          | -");
  });
});

describe("A frame (rule 7)", () => {
  it("should hold a tagged field for each fact", () => {
    // GIVEN
    const connection = mock<Connection>("connection");
    const facts = anyFacts();

    // WHEN
    dump(facts, frameDestination(connection));

    // THEN
    expect(connection.send.mock.calls.map(([frame]) => fieldsIn(frame))).toEqual([
      [
        [1, facts.owner],
        [2, facts.target],
        [3, facts.expiryTime.toISOString()],
      ],
    ]);
  });

  it("should count bytes, beyond 255 too, and leave missing facts out", () => {
    // GIVEN
    const connection = mock<Connection>("connection");
    const target = "東京".repeat(50);

    // WHEN
    dump({ target }, frameDestination(connection));

    // THEN
    expect(connection.send.mock.calls.map(([frame]) => fieldsIn(frame))).toEqual([[[2, target]]]);
  });
});

describe("The JSON Lines file", () => {
  it("should get a line for each session, with the facts that were told (rule 8)", () => {
    // GIVEN
    const path = temporaryFile();
    const file = jsonLinesDestination(path);
    const [facts, owner] = [anyFacts(), 'Zoë "root"\n\\'];

    // WHEN
    dump(facts, file);
    dump({ owner }, file);

    // THEN
    expect(recordsIn(path)).toEqual([{ ...facts, expiryTime: facts.expiryTime.toISOString() }, { owner }]);
  });

  it("should keep what it held before (rule 9)", () => {
    // GIVEN
    const path = temporaryFile();
    const [earlier, later] = [{ owner: Any.string() }, { owner: Any.string() }];
    writeFileSync(path, `${JSON.stringify(earlier)}\n`);

    // WHEN
    dump(later, jsonLinesDestination(path));

    // THEN
    expect(recordsIn(path)).toEqual([earlier, later]);
  });
});

function rowFor(facts: Facts) {
  const lines: string[] = [];
  dump(facts, tableDestination({ printLine: (line) => lines.push(line) }));
  return lines.at(-1);
}
