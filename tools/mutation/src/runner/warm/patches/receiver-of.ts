/** The first object on which `action` calls this method: the way to a list that a library does not export. */
export function receiverOf<T extends object>(prototype: T, method: keyof T, action: () => void): T | undefined {
  const original = prototype[method] as (...args: unknown[]) => unknown;
  const receivers: T[] = [];
  prototype[method] = function (this: T, ...args: unknown[]) {
    receivers.push(this);
    return original.apply(this, args);
  } as never;
  try {
    action();
  } finally {
    prototype[method] = original as never;
  }
  return receivers[0];
}
