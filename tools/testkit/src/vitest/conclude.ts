import { chai, expect } from "vitest";

/** Ends an assertion: counts it for `expect.hasAssertions`, and reports a failure at the line that called `assertion`. */
export function conclude(failure: string | undefined, assertion: (...args: never[]) => unknown): void {
  expect.setState({ assertionCalls: expect.getState().assertionCalls + 1 });
  if (failure === undefined) return;
  const error = new chai.AssertionError(failure);
  Error.captureStackTrace(error, assertion);
  throw error;
}
