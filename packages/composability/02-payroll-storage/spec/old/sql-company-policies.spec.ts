import { describe, expect, it } from "vitest";
import { SqlServer } from "../../src/given/sql-server.js";
import { SqlCompanyPolicies } from "../../src/old/sql-company-policies.js";

describe("SqlCompanyPolicies", () => {
  it("should give a raise, and then lift those still below the minimum wage", () => {
    // GIVEN
    const server = new SqlServer([
      { id: "intern", salary: 1500 },
      { id: "engineer", salary: 4000 },
    ]);

    // WHEN
    new SqlCompanyPolicies(server).closeYear(100, 2000);

    // THEN
    expect(server.rows).toEqual([
      { id: "intern", salary: 2000 },
      { id: "engineer", salary: 4100 },
    ]);
    expect(server.openConnections).toBe(0);
  });
});
