import type { CheckContext } from "../context.js";

/** Something to know about a submission. It is worked out when it is first asked for, and never changes. */
export type Fact<Value> = (context: CheckContext) => Promise<Value>;

export function fact<Value>(workOut: Fact<Value>): Fact<Value> {
  const known = new WeakMap<CheckContext, Promise<Value>>();
  return (context) => {
    const value = known.get(context) ?? workOut(context);
    // A fact may be started ahead of need, and then never be awaited.
    value.catch(() => {});
    known.set(context, value);
    return value;
  };
}
