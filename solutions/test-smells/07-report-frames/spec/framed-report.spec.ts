import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { FramedReport } from "../src/framed-report.js";
import { anyOffice } from "./any-office.js";

describe("FramedReport", () => {
  it("should put a header and a footer around any report", () => {
    // GIVEN
    const [title, office, rows] = [Any.string(), anyOffice(), Any.arrayOf(Any.string)];

    // WHEN
    const lines = new FramedReport(title, { lines: () => rows }, office).lines();

    // THEN
    expect(lines).toEqual([
      `${office.company()}: ${title}`,
      `Printed for ${office.user()} on ${office.today()}`,
      ...rows,
      `${rows.length} rows. Questions to ${office.helpDesk()}`,
    ]);
  });

  it("should count a single row in the singular", () => {
    // GIVEN
    const body = { lines: () => [Any.string()] };

    // WHEN
    const lines = new FramedReport(Any.string(), body, anyOffice()).lines();

    // THEN
    expect(lines.at(-1)).toMatch(/^1 row\. /);
  });
});
