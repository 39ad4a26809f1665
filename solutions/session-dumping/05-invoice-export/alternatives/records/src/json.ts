import type { Statement } from "./statement.js";

export const jsonOf = (statements: Statement[]): string => JSON.stringify(statements, null, 2);
