export interface User {
  role: "admin" | "auditor";
  suspended: boolean;
}

export function mayOpenReport(user: User): boolean {
  return user.role === "admin" && !user.suspended;
}
