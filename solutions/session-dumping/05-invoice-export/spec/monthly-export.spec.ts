import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import type { Document } from "../src/document.js";
import { type Documents, type ExportFile, exportMonth } from "../src/monthly-export.js";

describe("exportMonth", () => {
  it("should dump the month's documents into the file in order, and give its text", () => {
    // GIVEN
    const [month, text] = [Any.string(), Any.string()];
    const [first, second] = [mock<Document>("first"), mock<Document>("second")];
    const [documents, file] = [mock<Documents>("documents"), mock<ExportFile>("file")];
    documents.in.calledWith(month).mockReturnValue([first, second]);
    file.text.mockReturnValue(text);

    // WHEN
    const result = exportMonth(month, documents, file);

    // THEN
    expect(result).toBe(text);
    expectConversation(first, second).toBe(() => {
      first.dumpInto(file);
      second.dumpInto(file);
    });
  });
});
