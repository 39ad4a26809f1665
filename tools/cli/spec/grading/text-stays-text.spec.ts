import { readdirSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it, onTestFinished } from "vitest";
import { markup, prose } from "../../src/html/markup.js";
import { OutFolder } from "../../src/instructor/out-folder.js";
import { publish } from "../../src/instructor/publish.js";
import { gradesCsv } from "../../src/instructor/spreadsheet.js";
import { summaryView } from "../../src/instructor/summary-view.js";
import { Classroom } from "./classroom.js";

const awkward = fc.string({ unit: fc.constantFrom(..."=+-@,;\"'<>&` \t\r\n1é") });
const classOf = (...names) => ({
  isolated: true,
  exercises: [],
  participants: names.map((name) => ({ id: name, name, status: "missing", score: 0, notes: [], exercises: [] })),
});

describe("a participant's text", () => {
  it("should never become an element or leave an attribute", () => {
    const staysText = fc.property(awkward, (text) => {
      expect(markup`${text}${prose(text)}`.source.replace(/<\/?code>|&#\d+;/g, "")).not.toMatch(/[<>"'&]/);
    });

    fc.assert(staysText, { seed: 1 });
  });

  it("should never start a formula or a row, whichever delimiter a spreadsheet expects", () => {
    const staysText = fc.property(awkward, fc.constantFrom(",", ";"), (name, delimiter) => {
      const rows = gradesCsv(classOf(name), delimiter)
        .trimEnd()
        .split(/\r\n|\r|\n/);
      expect(rows).toHaveLength(2);
      expect(rows[1]).not.toMatch(/(^|[,;])[\s"]*[=+\-@]/);
    });

    fc.assert(staysText, { seed: 1, numRuns: 500 });
  });

  it("should neither choose where a page is written nor steer the terminal", () => {
    const room = new Classroom();
    onTestFinished(() => room.remove());
    const grades = classOf("../index", "ann", "Ann", "a/b", "a\\b", "nul", "李", "\x1b[2Jx");
    const out = new OutFolder(room.pathOf("out"));

    publish(grades, out);

    const pages = readdirSync(room.pathOf("out/feedback")).filter((name) => /^[\w-]+\.html$/.test(name));
    expect(new Set(pages.map((name) => name.toLowerCase())).size).toBe(8);
    expect(pages).not.toContain("nul.html");
    expect(summaryView(grades, out).join()).not.toContain("\x1b[2J");
  });
});
