import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Closable, CompanyPolicies, type EmployeeRepository } from "../src/index.js";

const anyAmount = () => Any.integer({ min: 100, max: 100_000 });
const earning = (salary: number) => ({ id: Any.string(), salary });

describe("CompanyPolicies", () => {
  it("should give each employee the raise (rule 1)", () => {
    // GIVEN
    const repository = mock<EmployeeRepository>("repository");
    const [first, second] = [earning(anyAmount()), earning(anyAmount())];
    const raise = anyAmount();
    repository.currentEmployees.mockImplementation(() => [{ ...first }, { ...second }]);

    // WHEN
    new CompanyPolicies(repository).applyRaise(raise);

    // THEN
    expectConversation(repository).toBeInAnyOrder(() => {
      repository.save({ id: first.id, salary: first.salary + raise });
      repository.save({ id: second.id, salary: second.salary + raise });
    });
  });

  it("should lift those below the minimum wage, and save nobody else (rule 2)", () => {
    // GIVEN
    const repository = mock<EmployeeRepository>("repository");
    const minimum = anyAmount();
    const [justBelow, farBelow] = [earning(minimum - 1), earning(minimum - 50)];
    const [exactlyAt, above] = [earning(minimum), earning(minimum + 1)];
    repository.currentEmployees.mockImplementation(() => structuredClone([exactlyAt, justBelow, above, farBelow]));

    // WHEN
    new CompanyPolicies(repository).applyMinimumWage(minimum);

    // THEN
    expectConversation(repository).toBeInAnyOrder(() => {
      repository.save({ id: justBelow.id, salary: minimum });
      repository.save({ id: farBelow.id, salary: minimum });
    });
  });

  it("should leave the repository open for its owner (rule 3)", () => {
    // GIVEN
    const repository = mock<EmployeeRepository & Closable>("repository");
    repository.currentEmployees.mockReturnValue([earning(anyAmount())]);
    const policies = new CompanyPolicies(repository);

    // WHEN
    policies.applyRaise(anyAmount());
    policies.applyMinimumWage(anyAmount());

    // THEN
    expect(repository.close).not.toHaveBeenCalled();
  });
});
