import type { Files } from "@redbar/mutation";
import { ordinarySetUp } from "./scratch-project.js";

/** Code that retries, delays and gives up, tested on real timers. Some mutants survive, and some wait for ever. */
export function timerProject(modules: number): Files {
  const files: Record<string, string> = { ...ordinarySetUp };
  for (let number = 1; number <= modules; number++) {
    files[`src/pacing-${number}.ts`] = code;
    files[`spec/pacing-${number}.spec.ts`] = spec(number);
  }
  return files;
}

const code = `export const sleep = (ms: number) => new Promise((wake) => setTimeout(wake, ms));

export async function retry<T>(attempt: () => Promise<T>, tries: number, pauseMs: number): Promise<T> {
  try {
    return await attempt();
  } catch (error) {
    if (tries <= 1) throw error;
    await sleep(pauseMs);
    return retry(attempt, tries - 1, pauseMs);
  }
}

export function debounce(action: (value: string) => void, quietMs: number): (value: string) => void {
  let timer: NodeJS.Timeout | undefined;
  return (value) => {
    if (timer !== undefined) clearTimeout(timer);
    timer = setTimeout(() => action(value), quietMs);
  };
}

export async function within<T>(limitMs: number, work: Promise<T>): Promise<T> {
  const late = sleep(limitMs).then(() => Promise.reject(new Error(\`No answer in \${limitMs} ms\`)));
  late.catch(() => {});
  return Promise.race([work, late]);
}
`;

const spec = (number: number): string => `import { expect, it, vi } from "vitest";
import { debounce, retry, within } from "../src/pacing-${number}.js";

const after = (ms: number, value?: string) => new Promise((wake) => setTimeout(wake, ms, value));

it("tries again after a failure", async () => {
  const attempt = vi.fn().mockRejectedValueOnce(new Error("busy")).mockResolvedValue("done");
  expect(await retry(attempt, 3, 100)).toBe("done");
});

it("gives up after the last try", async () => {
  const attempt = vi.fn().mockRejectedValue(new Error("busy"));
  await expect(retry(attempt, 3, 100)).rejects.toThrow("busy");
  expect(attempt).toHaveBeenCalledTimes(3);
});

it("acts on the last of a burst", async () => {
  const action = vi.fn();
  ["a", "b"].forEach(debounce(action, 100));
  await after(250);
  expect(action.mock.calls).toEqual([["b"]]);
});

it("passes on an answer that comes in time", async () => {
  expect(await within(300, after(100, "quick"))).toBe("quick");
});

it("does not wait for a late answer", async () => {
  await expect(within(100, after(300))).rejects.toThrow("No answer in 100 ms");
});
`;
