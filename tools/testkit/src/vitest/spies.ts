import { type Mock, vi } from "vitest";
import { currentFile } from "./tasks.js";

// Vitest keeps every spy for `vi.clearAllMocks`, with all its calls, until the worker ends. A worker that runs a spec
// thousands of times would fill up, so the spies of a finished file are taken off that list.
let registry: Set<unknown> | undefined;
let file: WeakRef<object> | undefined;
let spiesOfFile: Mock[] = [];

// A recording replaces `vi.fn` to hear the spec's own spies. The stub tables behind a mock are none of those.
const { fn } = vi;

export function createSpy(implementation?: (...args: unknown[]) => unknown): Mock {
  registry ??= findRegistry();
  const now = currentFile();
  if (file?.deref() !== now) {
    for (const spy of spiesOfFile) registry.delete(spy);
    [file, spiesOfFile] = [new WeakRef(now), []];
  }
  const spy = fn(implementation);
  spiesOfFile.push(spy);
  return spy;
}

/** The list is private, so watch where a new spy is put. If Vitest stops using a Set, spies are merely kept. */
function findRegistry(): Set<unknown> {
  const { add } = Set.prototype;
  const touched: Set<unknown>[] = [];
  Set.prototype.add = function (this: Set<unknown>, value: unknown) {
    touched.push(this);
    return add.call(this, value);
  };
  try {
    const probe = fn();
    return touched.find((set) => set.delete(probe)) ?? new Set();
  } finally {
    Set.prototype.add = add;
  }
}
