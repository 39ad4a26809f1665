import { expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { CompanyPolicies, type Employee, type Staff } from "../src/index.js";

describe("CompanyPolicies", () => {
  it("should have each employee evaluate their raise, then their bonus, then save (rule 1)", () => {
    // GIVEN
    const staff = mock<Staff>("staff");
    const employees = [mock<Employee>("first"), mock<Employee>("second")];
    staff.currentEmployees.mockReturnValue([...employees]);

    // WHEN
    new CompanyPolicies(staff).applyYearlyIncentivePlan();

    // THEN
    for (const employee of employees) {
      expectConversation(employee).toBe(() => {
        employee.evaluateRaise();
        employee.evaluateBonus();
        employee.save();
      });
    }
  });
});
