import path from "node:path";
import { Checker, type Exercise, type Workplace } from "@redbar/workshop";
import type { Diagnosis } from "./diagnosis.js";

const files = {
  "src/index.ts": "export interface Bell {\n  ring(): void;\n}\n",
  "spec/bell.spec.ts": `import { mock } from "@redbar/testkit";
import { expect, it } from "vitest";
import type { Bell } from "../src/index.js";

it("should hear a bell", () => {
  const bell = mock<Bell>("bell");
  bell.ring();
  expect(bell.ring).toHaveBeenCalledOnce();
});
`,
};

const exercise: Exercise = {
  name: "doctor",
  topic: "doctor",
  kind: "specify",
  path: "packages/doctor/01-doctor",
  brief: { title: "Doctor", task: "", rules: [], leftOpen: [] },
  hints: [],
  starter: files,
  design: {},
  smells: [],
};

/** Checks a spec that is known to be right, which takes the compiler, the linter, Vitest and the testkit. */
export async function trialRun(workplace: Workplace): Promise<Diagnosis> {
  const checker = new Checker({ workers: 1 });
  try {
    const { verdict } = await checker.check(exercise, { files, dir: path.join(workplace.root, exercise.path) });
    const [finding] = verdict.checks.flatMap(({ findings }) => findings);
    if (finding) throw new Error(`A correct spec failed the checks: ${finding.message} ${finding.detail ?? ""}`);
    return { health: "well", found: "a sample spec compiles and passes" };
  } finally {
    await checker.close();
  }
}
