import { expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { type Employee, OnProbation } from "../src/index.js";

describe("OnProbation (rule 9)", () => {
  it("should withhold the raise", () => {
    // GIVEN
    const employee = mock<Employee>("employee");

    // WHEN
    new OnProbation(employee).evaluateRaise();

    // THEN
    expectConversation(employee).toBeSilent();
  });

  it("should let the employee evaluate their bonus", () => {
    // GIVEN
    const employee = mock<Employee>("employee");

    // WHEN
    new OnProbation(employee).evaluateBonus();

    // THEN
    expectConversation(employee).toBe(() => {
      employee.evaluateBonus();
    });
  });

  it("should let the employee save", () => {
    // GIVEN
    const employee = mock<Employee>("employee");

    // WHEN
    new OnProbation(employee).save();

    // THEN
    expectConversation(employee).toBe(() => {
      employee.save();
    });
  });
});
