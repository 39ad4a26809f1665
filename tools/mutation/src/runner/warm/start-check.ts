/** No worker can be kept warm here. The message completes "… could not start: ". */
export class WarmStartFailed extends Error {}

/** The warm runner leans on parts of Vitest that are not public. Each must be a function, by the name given. */
export function checkInternals(parts: Record<string, unknown>): void {
  const missing = Object.keys(parts).filter((name) => typeof parts[name] !== "function");
  if (missing.length > 0) throw new WarmStartFailed(`this Vitest has no ${missing.join(" and no ")}.`);
}
