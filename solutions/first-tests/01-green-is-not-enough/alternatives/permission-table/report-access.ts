export interface User {
  role: "admin" | "auditor";
  suspended: boolean;
}

const permissions = new Map([
  ["admin", true],
  ["auditor", false],
]);

export function mayOpenReport({ role, suspended }: User): boolean {
  const permitted = permissions.get(role);
  if (permitted === undefined) throw new Error(`Unknown role: ${role}`);
  return suspended ? false : permitted;
}
