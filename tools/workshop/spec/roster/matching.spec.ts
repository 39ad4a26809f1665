import { describe, expect, it } from "vitest";
import { withGroups } from "../../src/roster/groups.js";
import { matchToRoster } from "../../src/roster/matching.js";
import { readDownloadNames } from "../../src/submissions/download-names.js";

const matched = (names, roster, empty = []) =>
  matchToRoster(
    readDownloadNames(names).map(({ sender }) => ({ ...sender, isEmpty: empty.includes(sender.folder) })),
    roster.map((person) => (typeof person === "string" ? { username: person } : person)),
  );
const foldersOf = (...args) =>
  Object.fromEntries(matched(...args).map(({ id, folder, onRoster }) => [id, onRoster ? folder : "stray"]));
const remarksOf = (id, ...args) =>
  matched(...args)
    .find((each) => each.id === id)
    .remarks?.join();

describe("matching folders to a roster", () => {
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

describe("matching by name", () => {
  const roster = [
    { identifier: "a1@example.org", name: "Ann Lee" },
    { identifier: "a2@example.org", name: "Ray, Ann" },
    { identifier: "luke@example.org", name: "Łukasz van Dam" },
    { identifier: "z9@example.org", name: "Zoë Smith" },
  ];
  const ownersOf = (folder) =>
    matched([folder], roster)
      .filter((each) => each.onRoster && each.folder)
      .map(({ name }) => name);

  it.each([
    ["Ann Lee_1201_assignsubmission_file", ["Ann Lee"]],
    ["rayann_501_9001_work.zip", ["Ray, Ann"]],
    ["vandamlukasz_501_9001_work.zip", ["Łukasz van Dam"]],
    ["LEE, ANN.zip", ["Ann Lee"]],
    ["hw1_AnnRay_final", ["Ray, Ann"]],
    ["luke", ["Łukasz van Dam"]],
    ["Ann Lee & Zoe Smith", ["Ann Lee", "Zoë Smith"]],
    ["lukasz-zoe", ["Łukasz van Dam", "Zoë Smith"]],
  ])("should give %s to %j", (folder, names) => {
    expect(ownersOf(folder)).toEqual(names);
  });

  it.each(["ann", "ann-zoe", "zoe-lee", "mary-ann-lee", "zoe-unknown"])("should list %s, and not guess", (folder) => {
    expect(ownersOf(folder)).toEqual([]);
    expect(remarksOf(folder, [folder], roster)).toContain("It may be the work of");
  });

  it("should say when only a first name was matched", () => {
    expect(remarksOf("z9@example.org", ["zoe"], roster)).toContain("first or family name alone");
  });

  it("should give neither of two submissions to a person who fits both equally", () => {
    const names = ["Ann Lee_1_assignsubmission_file", "Ann Lee_2_assignsubmission_file"];

    expect(foldersOf(names, roster)).toMatchObject({
      "a1@example.org": undefined,
      "Ann Lee_1": "stray",
      "Ann Lee_2": "stray",
    });
  });
});

describe("matching by number", () => {
  const inMoodle = (number, name, groups) => ({
    identifier: `s${number}`,
    name,
    groups,
    account: { system: "Moodle", number: `${number}` },
  });
  const roster = [inMoodle(1, "Ann Lee"), inMoodle(2, "Ann Lee"), inMoodle(3, "Bob Ray")];
  const moodle = (...names) => names.map((name) => `${name}_assignsubmission_file`);

  it("should tell two people of the same name apart, and match hidden and changed names", () => {
    expect(foldersOf(moodle("Ann Lee_2", "Participant_1", "Bob Ray-Li_3"), roster)).toEqual({
      s1: "Participant_1",
      s2: "Ann Lee_2",
      s3: "Bob Ray-Li_3",
    });
  });

  it.each(["Bob Ray_1", "Bob Ray_99", "Eve Fox_3"])(
    "should list %s, since the worksheet may be another assignment's",
    (name) => {
      expect(foldersOf(moodle(name), roster)).toEqual({ s1: undefined, s2: undefined, s3: undefined, [name]: "stray" });
      expect(remarksOf("s3", moodle(name), roster)).toContain("may be theirs");
    },
  );

  it("should not take the number of a Moodle group for a person's", () => {
    const grouped = [inMoodle(1, "Ann Lee", ["Team A"]), inMoodle(2, "Bob Ray", ["Team A"]), inMoodle(3, "Cy Wu")];

    expect(foldersOf(moodle("Team A_3"), grouped)).toEqual({ s1: "Team A_3", s2: "Team A_3", s3: undefined });
  });
});

describe("a pair", () => {
  const inGroup = (group, ...usernames) => usernames.map((username) => ({ username, groups: [group] }));

  it.each([[["ann-bob", "eve"]], [["tdd-ann-bob", "tdd-eve"]], [["bob_and_ann", "eve"]]])(
    "should share the first of %j",
    (folders) => {
      expect(foldersOf(folders, ["ann", "bob", "eve"])).toEqual({ ann: folders[0], bob: folders[0], eve: folders[1] });
    },
  );

  it("should not be seen in one person's username", () => {
    expect(foldersOf(["mary-ann"], ["mary", "ann", "mary-ann"])).toEqual({
      mary: undefined,
      ann: undefined,
      "mary-ann": "mary-ann",
    });
  });

  it.each(["3", "Group 3", "group-3", "Team 3"])("should share the repository of the group %j", (group) => {
    const roster = [...inGroup(group, "ann", "bob"), ...inGroup(group.replace("3", "13"), "eve")];

    expect(foldersOf(["cs-tdd-group-3", "cs-tdd-group-13"], roster)).toEqual({
      ann: "cs-tdd-group-3",
      bob: "cs-tdd-group-3",
      eve: "cs-tdd-group-13",
    });
  });

  it("should share what one member handed in, also when the other handed in only a note", () => {
    expect(foldersOf(["ann"], inGroup("A", "ann", "bob"))).toEqual({ ann: "ann", bob: "ann" });
    expect(foldersOf(["ann", "bob"], inGroup("A", "ann", "bob"), ["bob"])).toEqual({ ann: "ann", bob: "ann" });
  });

  it("should each keep their own when both handed in, with a remark", () => {
    const args = [["ann", "bob"], inGroup("A", "ann", "bob", "eve")];

    expect(foldersOf(...args)).toEqual({ ann: "ann", bob: "bob", eve: undefined });
    expect(remarksOf("eve", ...args)).toContain("does not count for them");
  });

  it("should not be seen in a tutorial group of which one has handed in", () => {
    expect(foldersOf(["ann"], inGroup("Monday", "ann", "bob", "cy", "di", "eve")).bob).toBeUndefined();
  });

  it("should be read from Classroom 50's teams.json, for the assignment that the repository names", async () => {
    const team = (number, ...members) => ({ slug: `classroom50-group-0123456789abcdef-${number}`, members });
    const assignments = {
      "hw-1": { teams: [team(1, "ann", "eve")] },
      "hw-2": { teams: [team(1, "ann", "bob"), team(2, "eve")] },
    };
    const file = Buffer.from(JSON.stringify({ schema: "classroom50/teams/v1", assignments }));
    const roster = { people: ["Ann", "bob", "eve"].map((username) => ({ username })), notes: [] };

    const { people } = await withGroups(roster, file, "teams.json");

    expect(foldersOf(["cs-hw-2-group-1"], people)).toEqual({
      Ann: "cs-hw-2-group-1",
      bob: "cs-hw-2-group-1",
      eve: undefined,
    });
  });

  it("should be read from Canvas's export of a group set", async () => {
    const file = Buffer.from(
      'name,canvas_user_id,user_id,login_id,group_name\n"Lee, Ann",501,,x,Owls\n"Fox, Eve",9,,y,Owls',
    );
    const roster = { people: [{ name: "Lee, Ann", account: { system: "Canvas", number: "501" } }], notes: [] };

    expect(await withGroups(roster, file, "groups.csv")).toMatchObject({
      people: [{ groups: ["Owls"] }],
      notes: [expect.stringContaining("y is nobody")],
    });
  });
});
