import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import type { Destination } from "../src/document.js";
import { Invoice } from "../src/invoice.js";
import { anyLine } from "./any-line.js";

describe("Invoice", () => {
  it("should tell whose it is, then its lines, then their total", () => {
    // GIVEN
    const [number, customer, first, second] = [Any.string(), Any.string(), anyLine(), anyLine()];
    const destination = mock<Destination>("destination");

    // WHEN
    new Invoice(number, customer, [first, second]).dumpInto(destination);

    // THEN
    expectConversation(destination).toBe(() => {
      destination.begin(number, customer);
      destination.line(first);
      destination.line(second);
      destination.end(first.cents + second.cents);
    });
  });
});
