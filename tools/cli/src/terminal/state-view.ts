import type { ExerciseState } from "@redbar/workshop";
import { paint } from "./text.js";

export const looks: Record<ExerciseState, [mark: string, words: string]> = {
  done: [paint.green("✓"), "done"],
  edited: ["?", "edited since it was done"],
  started: ["…", "started"],
  untouched: [" ", ""],
};
