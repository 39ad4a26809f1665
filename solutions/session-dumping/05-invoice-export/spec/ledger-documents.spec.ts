import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import type { Destination, Document } from "../src/document.js";
import { MemoryLedger, type Position } from "../src/given/vendor/ledger.js";
import { LedgerDocuments } from "../src/ledger-documents.js";

const paper = { text: "Paper", qty: 3, unit_cents: 450, flags: ["taxed"] };
const hidden = (qty: number, unit_cents: number) => ({ text: Any.string(), qty, unit_cents, flags: ["hidden"] });

function documentFrom(type: string, positions: Position[]): Document | undefined {
  const ledger = new MemoryLedger({ "2030-03": [{ no: "A-17", type, buyer: { name: "Ann" }, positions }] });
  return new LedgerDocuments(ledger).in("2030-03")[0];
}

describe("LedgerDocuments", () => {
  it("should make a credit note whose money is negative (rule 8)", () => {
    // GIVEN
    const destination = mock<Destination>("destination");

    // WHEN
    documentFrom("credit", [paper])?.dumpInto(destination);

    // THEN
    expectConversation(destination).toBe(() => {
      destination.begin("A-17", "Ann");
      destination.line({ item: "Paper", quantity: 3, cents: -1350 });
      destination.end(-1350);
    });
  });

  it("should make an invoice that sums up its hidden lines, last (rule 9)", () => {
    // GIVEN
    const destination = mock<Destination>("destination");

    // WHEN
    documentFrom("invoice", [hidden(2, 100), paper, hidden(1, 7)])?.dumpInto(destination);

    // THEN
    expectConversation(destination).toBe(() => {
      destination.begin("A-17", "Ann");
      destination.line({ item: "Paper", quantity: 3, cents: 1350 });
      destination.line({ item: "Other", quantity: 1, cents: 207 });
      destination.end(1557);
    });
  });
});
