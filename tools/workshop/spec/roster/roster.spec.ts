import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseRoster, readRoster } from "../../src/roster/roster.js";
import { zipOf } from "../submissions/handing-in.js";

const read = (saved) => parseRoster(Buffer.from(saved), "roster.csv");

const classroom = `"identifier","github_username","github_id","name"
"s-01","zoe-b","11","Zoë Brûlé"
"s-02","omar","12","Haddad, Omar"
"s-03","","",""
`;
const people = [
  { identifier: "s-01", username: "zoe-b", name: "Zoë Brûlé" },
  { identifier: "s-02", username: "omar", name: "Haddad, Omar" },
  { identifier: "s-03" },
];

describe("a roster", () => {
  it.each([
    ["as GitHub Classroom writes it", classroom],
    ["with a BOM and CRLF", `\uFEFF${classroom.replaceAll("\n", "\r\n")}`],
    ["with semicolons", classroom.replaceAll('","', ";").replaceAll('"', "")],
    ["with Excel's note of the delimiter", `sep=;\n${classroom.replaceAll('","', '";"')}`],
    ["as UTF-16 with tabs", Buffer.from(`\uFEFF${classroom.replaceAll('","', '"\t"')}`, "utf16le")],
    ["as Windows-1252", Buffer.from(classroom, "latin1")],
    ["as UTF-8 with a stray byte", Buffer.concat([Buffer.from("Caf\xe9\n", "latin1"), Buffer.from(classroom)])],
    ["pasted with its code fence", `\`\`\`csv\n${classroom}\`\`\`\n`],
    ["with a title and blank rows", `Design workshop, spring,,\n,,,\n\n${classroom}\n,,,\n`],
    ["under a title that could be a heading", `GitHub\n${classroom}`],
    ["with headings in any case", classroom.replace("github_username", " GitHub Username ").replace('"name"', "NAME")],
    ["with decomposed accents", classroom.normalize("NFD")],
    ["copied from a terminal", classroom.replace("omar", "\x1b[32momar\x1b[0m\0")],
    ["pasted in twice", classroom + classroom],
  ])("should read the same %s", (_how, saved) => {
    expect(read(saved)).toEqual(people);
  });

  it("should read Classroom 50's, without its staff", () => {
    const roster = `username,first_name,last_name,email,section,github_id,role
zoe-b,Zoë,Brûlé,zoe@example.org,A,11,student
lee,Lee,Park,lee@example.org,,12,Teacher`;

    expect(read(roster)).toEqual([
      { username: "zoe-b", name: "Zoë Brûlé", identifier: "zoe@example.org", section: "A" },
    ]);
  });

  it.each([
    "zoe-b\nomar",
    "Username\nzoe-b\n\nomar\n",
    "Spring class\n@zoe-b\n omar \n",
    "zoe-b;;\nomar;;",
    "zoe-b,\nomar,",
  ])("should read the plain list %j", (list) => {
    expect(read(list)).toEqual([{ username: "zoe-b" }, { username: "omar" }]);
  });

  it.each([
    ["Who;Account\nZoë;zoe-b", /roster.csv:1 has several columns.*"github_username" or "username"/],
    ["username,Username\na,b", /roster.csv:1 has two columns named "username"/],
    ["username,name\nann,Ann\nANN,Anne", /roster.csv:3: ANN is also on line 2/],
    ['username,name\nann,"Ann\nbob,Bob', /roster.csv:2 opens a quotation mark/],
    ["username,name\n", /lists nobody/],
    ["", /lists nobody/],
    ["PK\x03\x04…", /is a workbook. Save it as CSV/],
  ])("should say what is wrong with %j", (saved, message) => {
    expect(() => read(saved)).toThrow(message);
  });

  it("should keep any name, whatever the delimiter", () => {
    const name = fc.stringMatching(/^[a-zé,;"=<|][a-zé,;"=<|]{0,8}( [a-z"]{1,4})?$/);
    const keepsNames = fc.property(fc.array(name, { minLength: 1 }), fc.constantFrom(",", ";", "\t"), (names, by) => {
      const rows = names.map((each, index) => `u${index}${by}"${each.replaceAll('"', '""')}"`);
      expect(read([`username${by}name`, ...rows].join("\r\n")).map((person) => person.name)).toEqual(names);
    });

    fc.assert(keepsNames, { seed: 1 });
  });
});

describe("a list that an instructor keeps", () => {
  it.each([
    ["Name,Email\nAnn Lee,ann@example.org", { name: "Ann Lee", identifier: "ann@example.org" }],
    ["Name\nAnn Lee", { name: "Ann Lee" }],
    ["Students\nAnn Lee", { name: "Ann Lee" }],
    ["E-mail\nann@example.org", { identifier: "ann@example.org" }],
    ["Name;Vorname;Gruppe\nLee;Ann;3", { name: "Ann Lee", groups: ["3"] }],
    [
      "ID,Surname,First name,Email\n7,Lee,Ann,a@example.org",
      { identifier: "7", name: "Ann Lee", email: "a@example.org" },
    ],
  ])("should be read: %j", (saved, person) => {
    expect(read(saved)).toEqual([person]);
  });

  it("should not lose the people above a username that looks like a heading", () => {
    expect(read("ann\nstudent\nbob")).toHaveLength(3);
  });

  const savedAs = (encoding, text) => {
    const characters = new TextDecoder(encoding).decode(Uint8Array.from(Array(256).keys()), { stream: true });
    return Uint8Array.from(text, (character) => characters.indexOf(character));
  };
  it.each([
    ["windows-1250", ["Łukasz Wójcik", "Jiří Dvořák"]],
    ["macintosh", ["Zoë Müller", "René Ibáñez"]],
    ["windows-1252", ["Søren Ibáñez", "Renée O’Neil"]],
    ["windows-1251", ["Иван Петров"]],
  ])("should be read from %s", async (encoding, names) => {
    const roster = await readRoster(savedAs(encoding, ["Name", ...names].join("\r")), "roster.csv");

    expect(roster).toMatchObject({ people: names.map((name) => ({ name })), notes: [] });
  });

  it("should have a doubt about its encoding named, until the encoding is given", async () => {
    const saved = savedAs("windows-1250", "Name\nGergő Nagy");

    expect((await readRoster(saved, "a.csv")).notes).toEqual([
      expect.stringMatching(/"Gergõ".*"Gergő".*--encoding windows-1250/),
    ]);
    expect(await readRoster(saved, "a.csv", "windows-1250")).toMatchObject({
      people: [{ name: "Gergő Nagy" }],
      notes: [],
    });
  });

  function workbookOf(sheets) {
    const each = (text) =>
      Object.keys(sheets)
        .map((name, index) => text(name, index + 1))
        .join("");
    const cell = (value, column, row) =>
      `<c r="${"ABC"[column]}${row}"${typeof value === "number" ? `><v>${value}</v>` : ` t="inlineStr"><is><t>${value}</t></is>`}</c>`;
    const rowsOf = (rows) =>
      rows.map(
        (cells, row) =>
          `<row r="${row + 1}">${cells.map((value, column) => cell(value, column, row + 1)).join("")}</row>`,
      );
    const relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    return zipOf({
      "xl/workbook.xml": `<workbook xmlns:r="${relationships}"><sheets>${each((name, n) => `<sheet name="${name}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
      "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, n) => `<Relationship Id="r${n}" Type="${relationships}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
      ...Object.fromEntries(
        Object.values(sheets).map((rows, index) => [
          `xl/worksheets/sheet${index + 1}.xml`,
          `<worksheet><sheetData>${rowsOf(rows).join("")}</sheetData></worksheet>`,
        ]),
      ),
    });
  }
  const sheet = [
    ["Name", "Student ID"],
    ["Zoë Li", 20301234],
  ];

  it("should be read from the one sheet of a workbook that lists people", async () => {
    const { people } = await readRoster(workbookOf({ Notes: [["Room 4"]], Class: sheet }), "a.xlsx");

    expect(people).toEqual([{ name: "Zoë Li", identifier: "20301234" }]);
  });

  it.each([
    [workbookOf({ Monday: sheet, Friday: sheet }), "several sheets that could be the roster: Monday, Friday"],
    [Buffer.from("d0cf11e0a1b1", "hex"), "Save it as .xlsx or as CSV"],
  ])("should be refused as a workbook that is in doubt (%#)", async (saved, message) => {
    await expect(readRoster(saved, "a.xlsx")).rejects.toThrow(message);
  });
});
