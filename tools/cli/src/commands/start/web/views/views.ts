import type { View } from "../visit.js";
import { designView } from "./design-view.js";
import { exercisesView } from "./exercises-view.js";
import { hintsView } from "./hints-view.js";
import { missedView } from "./missed-view.js";
import { briefView, glossaryView, lessonView } from "./reading-views.js";
import { solutionView } from "./solution-view.js";
import { testsView } from "./tests-view.js";
import { workView } from "./work-view.js";

export const views: Readonly<Record<string, View>> = {
  "/": workView,
  "/tests": testsView,
  "/design": designView,
  "/brief": briefView,
  "/lesson": lessonView,
  "/hints": hintsView,
  "/missed": missedView,
  "/solution": solutionView,
  "/exercises": exercisesView,
  "/glossary": glossaryView,
};
