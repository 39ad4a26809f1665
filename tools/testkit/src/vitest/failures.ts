import type { RunnerTask, TestError } from "vitest";

export function failureOf({ result }: RunnerTask): TestError | undefined {
  return result?.state === "fail" ? result.errors?.at(-1) : undefined;
}

export function addNote(failure: TestError, note: string): void {
  const { message = "", stack } = failure;
  failure.message = `${message.trimEnd()}\n\n${note}`;
  // Some reporters print the stack alone, which starts with the message.
  if (message && stack) failure.stack = stack.replace(message, () => failure.message);
}
