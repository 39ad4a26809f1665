import type { FrameValidator } from "./frame-validator.js";
import type { Problem, Reason } from "./given/problem.js";

const LOWEST = 800;
const HIGHEST = 4000;
const LONGEST_LABEL = 8;
const BAD_CHARACTER = /[^A-Z0-9]/;

export function createFrameValidator(): FrameValidator {
  return {
    validate(frame) {
      const problems: Problem[] = [];
      const report = (field: string, reason: Reason): number => problems.push({ field, reason });

      if (frame.turbine === "") report("turbine", "empty");
      else if (frame.turbine.length > LONGEST_LABEL) report("turbine", "too-long");
      else if (BAD_CHARACTER.test(frame.turbine)) report("turbine", "bad-character");

      if (!Number.isInteger(frame.wind)) report("wind", "not-whole");
      else if (frame.wind < LOWEST) report("wind", "too-low");
      else if (frame.wind > HIGHEST) report("wind", "too-high");

      if (!Number.isInteger(frame.power)) report("power", "not-whole");
      else if (frame.power < LOWEST) report("power", "too-low");
      else if (frame.power > HIGHEST) report("power", "too-high");

      if (frame.site === "") report("site", "empty");
      else if (frame.site.length > LONGEST_LABEL) report("site", "too-long");
      else if (BAD_CHARACTER.test(frame.site)) report("site", "bad-character");

      if (!Number.isInteger(frame.vibration)) report("vibration", "not-whole");
      else if (frame.vibration < LOWEST) report("vibration", "too-low");
      else if (frame.vibration > HIGHEST) report("vibration", "too-high");

      return problems;
    },
  };
}
