import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { MemoryLedger } from "../src/given/vendor/ledger.js";
import { createExporter } from "../src/index.js";
import { JsonFile } from "../src/json-file.js";
import { anyLine } from "./any-line.js";

describe("JsonFile", () => {
  it("should give each document its own lines", () => {
    // GIVEN
    const file = new JsonFile();
    const [first, second] = [anyEntry(), anyEntry()];

    // WHEN
    for (const { number, customer, lines, totalCents } of [first, second]) {
      file.begin(number, customer);
      lines.forEach((line) => file.line(line));
      file.end(totalCents);
    }

    // THEN
    expect(JSON.parse(file.text())).toEqual([first, second]);
  });
});

describe("The exporter", () => {
  it("should write a month with no invoices as an empty JSON array", () => {
    const json = createExporter({ ledger: new MemoryLedger() }).asJson("2030-03");

    expect(JSON.parse(json)).toEqual([]);
  });
});

function anyEntry() {
  return { number: Any.string(), customer: Any.string(), lines: Any.arrayOf(anyLine), totalCents: Any.integer() };
}
