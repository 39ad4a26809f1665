import { afterAll, describe, expect, it, vi } from "vitest";
import { run } from "../../src/index.js";
import { Classroom, starter } from "./classroom.js";

const room = new Classroom();
afterAll(() => room.remove());
room.receives("ann", starter);
room.write("site/index.html", "mine");
room.write("zips/ann.zip", "");
room.write("damaged/grades.json", '{ "schema": "redbar/grades/v1", "participants": 1 }');
room.write("newer/grades.json", '{ "schema": "redbar/grades/v2" }');

describe("an instructor's mistake", () => {
  it.each([
    ["grade ./nowhere --out ./out", "nowhere is not a folder"],
    ["grade ./zips --out ./out", "holds no submission"],
    ["grade ./zips/ann.zip --out ./out", "ann.zip is damaged, or is not a zip"],
    ["grade ./submissions --assignment 77 --out ./out", "Add --roster"],
    ["grade ./submissions --roster ./out/gradebook.csv --out ./out", "would be replaced"],
    ["grade ./submissions/ann --out ./out", "is one participant's folder"],
    ["grade ./submissions data-dispach --out ./out", "data-dispatch"],
    ["grade ./submissions --roster ./none.csv --out ./out", "none.csv does not exist"],
    ["grade ./submissions --jobs 0 --out ./out", "Give a whole number"],
    ["grade ./submissions --out ./site", "was not written by Redbar, and would be lost"],
    ["grade ./submissions --out ./site/index.html", "is not a folder"],
    ["grade ./submissions --isolation required --out ./out", "Submissions can't be isolated"],
    ["merge ./site --out ./out", "grades.json does not exist"],
    ["merge ./damaged --out ./out", "is damaged"],
    ["merge ./newer --out ./out", "newer Redbar"],
    ["report --from ./nowhere --isolation off --out ./out", "nowhere is not a folder"],
    ["report --from ./site --isolation off --out ./out", "has no exercise"],
  ])("should be explained: redbar %s", async (line, explanation) => {
    vi.stubEnv("PATH", "");
    vi.spyOn(process.stdout, "write").mockReturnValue(true);
    const complaints = vi.spyOn(process.stderr, "write").mockReturnValue(true);

    const status = await run(line.split(" ").map((word) => (word.startsWith("./") ? room.pathOf(word) : word)));
    const said = complaints.mock.calls.join("");
    vi.restoreAllMocks();
    vi.unstubAllEnvs();

    expect({ status, said }).toEqual({ status: 2, said: expect.stringContaining(explanation) });
  });
});
