import { randomInt } from "node:crypto";
import { onTestFinished } from "vitest";
import {
  beforeEachTestUnder,
  currentPlace,
  noteOnFailure,
  pathTo,
  type Place,
  suiteBeingCollected,
} from "../vitest/tasks.js";
import { Source } from "./source.js";

const seedOfProcess = String(randomInt(1, 1_000_000_000));

// Keyed on Vitest's task objects, so that everything here ends with the run that it belongs to.
const whileCollecting = new WeakMap<object, Source>();
const whileRunning = new WeakMap<object, Source>();
const suitesThatShowTheSeed = new WeakSet<object>();

export function currentSource(): Source {
  const place = currentPlace();
  if (place.kind !== "test") showSeedInTestsUnder(place);
  const sources = place.kind === "collection" ? whileCollecting : whileRunning;
  let source = sources.get(place.task);
  if (!source) sources.set(place.task, (source = openSource(place)));
  return source;
}

function openSource({ kind, task }: Place): Source {
  const path = pathTo(task);
  const outer = [whileCollecting.get(task.file), ...[task.file, ...path].map((suite) => whileRunning.get(suite))];
  const source = new Source(
    process.env.REDBAR_SEED?.trim() || seedOfProcess,
    [kind, ...path.map(({ name }) => name)],
    outer.filter((each) => each !== undefined),
  );
  if (kind === "test") {
    noteOnFailure(`Any used seed ${source.seed}. To get the same values again, set REDBAR_SEED=${source.seed}`);
    // A retry runs the same task object again, and must get the same values.
    onTestFinished(() => void whileRunning.delete(task));
  }
  return source;
}

/** A test may fail on a value that was drawn outside it, without drawing one itself. */
function showSeedInTestsUnder(place: Exclude<Place, { kind: "test" }>): void {
  const suite = (place.kind === "collection" && suiteBeingCollected()) || place.task;
  if (suitesThatShowTheSeed.has(suite)) return;
  suitesThatShowTheSeed.add(suite);
  beforeEachTestUnder(place, () => void currentSource());
}
