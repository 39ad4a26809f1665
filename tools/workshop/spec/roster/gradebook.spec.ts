import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { gradebookOf } from "../../src/roster/gradebook.js";
import { readRoster } from "../../src/roster/roster.js";

const rosterOf = (saved) => readRoster(Buffer.from(saved), "roster.csv");
const filled = async (saved, scores, assignment = undefined) =>
  gradebookOf(await rosterOf(saved), assignment).fill(
    Object.entries(scores).map(([number, score]) => ({ account: { number }, score })),
  );

const worksheet = (grades = ["", "", "3.00"]) =>
  [
    '\uFEFFIdentifier,"Full name","Email address",Status,Grade,"Maximum Grade","Grade can be changed","Last modified (grade)","Feedback comments"',
    `"Participant 1201","Ann Lee",ann@example.org,"Submitted for grading - 2 hours late",${grades[0]},15.00,Yes,-,"Said ""hi"",\r\n=twice  "`,
    `"Participant 1202","Ann Lee",,"No submission",${grades[1]},15.00,Yes,-,`,
    `"Participant 1203","Bob Ray",bob@example.org,"Submitted for grading",${grades[2]},15.00,No,"Monday, 7 January 2030, 9:00 AM",`,
    "",
  ].join("\r\n");

const canvas = (
  ann = "",
  quiz = "9.00",
) => `Student,ID,SIS User ID,SIS Login ID,Section,Quiz (76),Homework 1 (77),Current Score (2030)
,,,,,,Manual Posting,
    Points Possible,,,,,10.00,"1,000.00",(read only)
"Lee, Ann",501,0042,alee,A,${quiz},${ann},90.00
"Ray, Bob",502,0043,bray,A,,EX,
"Student, Test",599,,f00,A,,,
`;

describe("Moodle's worksheet", () => {
  it("should be a roster that tells namesakes apart, and knows who was late", async () => {
    expect((await rosterOf(worksheet())).people).toMatchObject([
      { name: "Ann Lee", identifier: "ann@example.org", account: { system: "Moodle", number: "1201" }, isLate: true },
      { name: "Ann Lee", identifier: "Participant 1202" },
      { name: "Bob Ray" },
    ]);
  });

  it("should go back with marks out of its maximum, and all else as it came, a locked grade too", async () => {
    expect(await filled(worksheet(), { 1201: 87, 1203: 100 })).toEqual({
      csv: worksheet(["13.05", "", "3.00"]),
      filled: 1,
      replaced: 0,
      left: 2,
    });
  });

  it("should be read in another language, and get that language's decimal mark", async () => {
    const german = (
      grade,
    ) => `ID,"Vollständiger Name",E-Mail-Adresse,Status,Bewertung,Bestwertung,"Bewertung kann geändert werden","Zuletzt geändert"
Teilnehmer/in7,"Ann Lee",ann@example.org,Abgegeben,${grade},"10,00",Ja,-\n`;

    expect((await filled(german(""), { 7: 45 })).csv).toBe(german('"4,50"'));
  });

  it("should be known with a row of totals below it", async () => {
    expect(await filled(`${worksheet()}Total,,,,3.00\r\n`, { 1201: 87 })).toMatchObject({ filled: 1, left: 2 });
  });

  it("should be refused for an assignment that is graded on a scale", async () => {
    await expect(filled(worksheet().replace("Maximum Grade", "Scale"), {})).rejects.toThrow("--no-gradebook");
  });

  it("should keep any other cell, whatever the delimiter", async () => {
    const text = fc.string({ unit: fc.constantFrom(...'a ,;"\n=é') });
    const keepsCells = fc.asyncProperty(text, fc.constantFrom(",", ";"), async (comment, by) => {
      const sheet = (grade) =>
        `${["Identifier", "Online text", "Grade", "Maximum Grade"].join(by)}\n${["Participant 1", `"${comment.replaceAll('"', '""')}"`, grade, "10"].join(by)}\n`;
      expect((await filled(sheet(""), { 1: 50 })).csv).toBe(sheet("5.00"));
    });

    await fc.assert(keepsCells, { seed: 1 });
  });
});

describe("Canvas's gradebook", () => {
  it("should be a roster of its students alone", async () => {
    expect((await rosterOf(canvas())).people).toEqual([
      {
        name: "Lee, Ann",
        username: "alee",
        identifier: "0042",
        section: "A",
        account: { system: "Canvas", number: "501" },
      },
      expect.objectContaining({ name: "Ray, Bob" }),
    ]);
  });

  it("should have its one unmarked column filled, but for someone who is excused", async () => {
    expect((await filled(canvas(), { 501: 87, 502: 10 })).csv).toBe(canvas("870.00"));
  });

  it.each([canvas("", ""), canvas("1.00")])(
    "should have the column asked for when that is in doubt (%#)",
    async (saved) => {
      await expect(filled(saved, {})).rejects.toThrow(/--assignment.*\n {2}Quiz \(76\)\n {2}Homework 1 \(77\)$/);
    },
  );

  it.each(["homework 1", "77", "Homework 1 (77)"])(
    "should have the column %j filled, and count what it replaces",
    async (title) => {
      expect(await filled(canvas("1.00"), { 501: 50 }, title)).toMatchObject({ csv: canvas("500.00"), replaced: 1 });
    },
  );
});
