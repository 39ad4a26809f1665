import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { matchToRoster } from "../../src/roster/matching.js";
import { parseRoster } from "../../src/roster/roster.js";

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

describe("matching folders to a roster", () => {
  const foldersOf = (folders, usernames) => {
    const matches = matchToRoster(
      folders,
      usernames.map((username) => ({ username })),
    );
    return Object.fromEntries(matches.map(({ id, folder, onRoster }) => [id, onRoster ? folder : "stray"]));
  };

  it("should match both classrooms' repository names and bare usernames, in any case", () => {
    expect(foldersOf(["tdd-Ann", "cs-101-tdd-bob", "eve"], ["ann", "BOB", "eve"])).toEqual({
      ann: "tdd-Ann",
      BOB: "cs-101-tdd-bob",
      eve: "eve",
    });
  });

  it("should list a person with no folder, and a folder with no person", () => {
    expect(foldersOf(["tdd-ann", "tdd-joann"], ["ann", "bob"])).toEqual({
      ann: "tdd-ann",
      bob: undefined,
      "tdd-joann": "stray",
    });
  });

  it("should not give someone the folder of a person whose username ends in theirs", () => {
    expect(foldersOf(["tdd-mary-ann"], ["ann", "mary-ann"])).toEqual({ ann: undefined, "mary-ann": "tdd-mary-ann" });
    expect(foldersOf(["tdd-bob", "tdd-mary-ann"], ["ann", "bob"])).toMatchObject({
      ann: undefined,
      "tdd-mary-ann": "stray",
    });
  });

  it("should not give someone a folder because their username starts as the assignment ends", () => {
    expect(foldersOf(["week-1-ann", "week-1-bob"], ["1-ann", "ann", "bob"])).toMatchObject({
      ann: "week-1-ann",
      "1-ann": undefined,
    });
  });

  it("should lose no folder when someone has two", () => {
    expect(foldersOf(["ann", "tdd-ann", "tdd-bob"], ["ann", "bob"])).toEqual({
      ann: "tdd-ann",
      "ann/": "stray",
      bob: "tdd-bob",
    });
  });
});
