import type { Closable, EmployeeRepository } from "./employee-repository.js";

export interface YearPlan {
  raise: number;
  minimumWage: number;
}

/** For example: `closeYear(() => new SqlEmployeeRepository(server), plan)`. */
export function closeYear(_open: () => EmployeeRepository & Closable, _plan: YearPlan): void {
  throw new Error("Not implemented yet");
}
