type Declare = (this: { only?: boolean }, ...declaration: unknown[]) => void;

/** The little that we touch of what Vitest collects a suite with. */
export interface Collector {
  type: string;
  name: string;
  tasks: object[];
  test: Declare & { fn: Declare };
}

/**
 * Vitest spends as long on declaring a test as a small one takes to run, and a mutant's run wants few of them. This
 * leaves a blank in the place of each test whose position is not wanted. Returns a function that ends it.
 */
export function blankOut(suite: Collector, wanted: ReadonlySet<string>, position = ""): () => void {
  const { tasks, test } = suite;
  const add = (task: object): number => Array.prototype.push.call(tasks, task);
  let knowsPositions = true;

  tasks.push = (task: Collector): number => {
    // Vitest may drop a suite with no name, and those after it would move up.
    if (task.type === "collector" && !task.name) knowsPositions = false;
    if (task.type === "collector" && knowsPositions) blankOut(task, wanted, `${position}${tasks.length}.`);
    return add(task);
  };
  const fn: Declare = function (...declaration) {
    const hidesOthers = this.only ?? (declaration[1] as { only?: boolean } | undefined)?.only;
    if (hidesOthers || !knowsPositions || wanted.has(`${position}${tasks.length}`)) test.fn.apply(this, declaration);
    else add({ type: "test", name: "", mode: "skip" });
  };
  // The `fn` of the original can't be replaced.
  suite.test = Object.defineProperty(Object.setPrototypeOf(test.bind({}), test) as Collector["test"], "fn", {
    value: fn,
  });
  return () => {
    Reflect.deleteProperty(tasks, "push");
    suite.test = test;
  };
}
