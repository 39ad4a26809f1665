import { Any, expectConversation, mock, throwing, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { NotifyingEditor, type OrgEditor, type OrgListener } from "../src/index.js";

describe("NotifyingEditor", () => {
  it("should hire, and then announce it (rule 1)", () => {
    // GIVEN
    const [editor, listener] = [mock<OrgEditor>("editor"), mock<OrgListener>("listener")];
    const [person, manager] = [Any.string(), Any.string()];

    // WHEN
    new NotifyingEditor(editor, listener).hire(person, manager);

    // THEN
    expectConversation(editor, listener).toBe(() => {
      editor.hire(person, manager);
      listener.hired(person, manager);
    });
  });

  it("should move, and then announce it (rule 1)", () => {
    // GIVEN
    const [editor, listener] = [mock<OrgEditor>("editor"), mock<OrgListener>("listener")];
    const [person, manager] = [Any.string(), Any.string()];

    // WHEN
    new NotifyingEditor(editor, listener).move(person, manager);

    // THEN
    expectConversation(editor, listener).toBe(() => {
      editor.move(person, manager);
      listener.moved(person, manager);
    });
  });

  it("should dismiss, and then announce it (rule 1)", () => {
    // GIVEN
    const [editor, listener] = [mock<OrgEditor>("editor"), mock<OrgListener>("listener")];
    const person = Any.string();

    // WHEN
    new NotifyingEditor(editor, listener).dismiss(person);

    // THEN
    expectConversation(editor, listener).toBe(() => {
      editor.dismiss(person);
      listener.dismissed(person);
    });
  });

  it.each(["hire", "move", "dismiss"] as const)(
    "should announce nothing and rethrow when %s fails (rule 2)",
    (edit) => {
      // GIVEN
      const [editor, listener] = [mock<OrgEditor>("editor"), mock<OrgListener>("listener")];
      const failure = Any.error();
      editor[edit].mockImplementation(throwing(failure));

      // WHEN
      const thrown = thrownBy(() => new NotifyingEditor(editor, listener)[edit](Any.string(), Any.string()));

      // THEN
      expect(thrown).toBe(failure);
      expectConversation(listener).toBeSilent();
    },
  );
});
