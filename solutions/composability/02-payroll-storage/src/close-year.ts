import { CompanyPolicies } from "./company-policies.js";
import type { Closable, EmployeeRepository } from "./employee-repository.js";

export interface YearPlan {
  raise: number;
  minimumWage: number;
}

/** For example: `closeYear(() => new SqlEmployeeRepository(server), plan)`. */
export function closeYear(open: () => EmployeeRepository & Closable, plan: YearPlan): void {
  const repository = open();
  try {
    const policies = new CompanyPolicies(repository);
    policies.applyRaise(plan.raise);
    policies.applyMinimumWage(plan.minimumWage);
  } finally {
    repository.close();
  }
}
