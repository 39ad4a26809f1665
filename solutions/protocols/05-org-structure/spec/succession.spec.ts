import { Any, expectConversation, inAnyOrder, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type OrgEditor, Succession } from "../src/index.js";
import { aDirectoryWhere } from "./directories.js";

describe("Succession", () => {
  it("should hire the successor, hand over the reports, and only then dismiss the leaver (rule 6)", () => {
    // GIVEN
    const editor = mock<OrgEditor>("editor");
    const [leaver, successor, manager] = [Any.string(), Any.string(), Any.string()];
    const reports = Any.arrayOf(Any.string);
    const directory = aDirectoryWhere(leaver, { above: [manager, Any.string()], reports });

    // WHEN
    new Succession(directory, editor).replace(leaver, successor);

    // THEN
    expectConversation(editor).toBe(() => {
      editor.hire(successor, manager);
      inAnyOrder(() => reports.forEach((report) => editor.move(report, successor)));
      editor.dismiss(leaver);
    });
  });

  it("should refuse to replace the head, and change nothing (rule 7)", () => {
    // GIVEN
    const editor = mock<OrgEditor>("editor");
    const head = Any.string();
    const succession = new Succession(aDirectoryWhere(head, { reports: Any.arrayOf(Any.string) }), editor);

    // WHEN
    const replacing = () => succession.replace(head, Any.string());

    // THEN
    expect(replacing).toThrow(`Only the board can replace ${head}`);
    expectConversation(editor).toBeSilent();
  });
});
