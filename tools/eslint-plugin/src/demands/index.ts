import type { RedbarRule } from "../rule.js";
import { fakeTimeOnlyFor } from "./fake-time-only-for.js";
import { noWeakTest } from "./no-weak-test.js";
import { specifyAlone } from "./specify-alone.js";
import { useAny } from "./use-any.js";
import { useBuilder } from "./use-builder.js";
import { useExamples } from "./use-examples.js";
import { useInATest } from "./use-in-a-test.js";

/** What one task asks of a spec. Unlike the smells, they hold only where they are switched on. */
export const demands: Record<string, RedbarRule> = {
  "use-any": useAny,
  "use-builder": useBuilder,
  "use-examples": useExamples,
  "no-weak-test": noWeakTest,
  "use-in-a-test": useInATest,
  "specify-alone": specifyAlone,
  "fake-time-only-for": fakeTimeOnlyFor,
};
