import { randomInt } from "node:crypto";
import { addNote, failureOf } from "../vitest/failures.js";
import {
  beforeEachTestUnder,
  currentPlace,
  pathTo,
  type Place,
  suiteBeingCollected,
  whenFinished,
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
  if (kind === "collection") return source;
  whenFinished(task, () => {
    const failure = failureOf(task);
    if (failure) addNote(failure, `To get the same values from Any again, set REDBAR_SEED=${source.seed}`);
    // A retry runs the same task object again, and must get the same values.
    if (kind === "test") whileRunning.delete(task);
  });
  return source;
}

/** A test may fail on a value that was drawn outside it, without drawing one itself. */
function showSeedInTestsUnder(place: Exclude<Place, { kind: "test" }>): void {
  const suite = (place.kind === "collection" && suiteBeingCollected()) || place.task;
  if (suitesThatShowTheSeed.has(suite)) return;
  suitesThatShowTheSeed.add(suite);
  beforeEachTestUnder(place, () => void currentSource());
}
