import type { Files } from "@redbar/mutation";
import type { Exercise } from "../exercises/exercise.js";
import { inUnits, limits, Ungradable } from "../sandbox/limits.js";
import { historyFile, parseHistory } from "../steps/history-format.js";
import type { History } from "../steps/step.js";
import { listOf } from "../wording/list-of.js";
import { type Answer, assemble } from "./assemble.js";
import type { Attribution, Attributor } from "./attribution.js";
import { fragmentsOf } from "./fragments.js";
import type { Listing } from "./listing.js";
import { WorkFile } from "./work-file.js";

/** What someone handed in, however it is laid out. */
export class Submission {
  readonly #attribution: Attribution;

  /** Throws an `Ungradable` when there is too much code to sort. */
  constructor(
    private readonly listing: Listing,
    attributor: Attributor,
  ) {
    const fragments = fragmentsOf(listing.files, (folder) => attributor.namedBy(folder) !== undefined);
    if (fragments.length > limits.fragments) throw new Ungradable(`has code in more than ${limits.fragments} places`);
    const sizes = fragments.flatMap(({ files }) => files.map(({ size }) => Math.min(size, limits.fileBytes)));
    if (sizes.reduce((sum, size) => sum + size, 0) > limits.codeBytes)
      throw new Ungradable(`has more than ${inUnits(limits.codeBytes)} of code`);
    this.#attribution = attributor.attribute(fragments);
  }

  /** The names of the exercises that it holds. */
  get exercises(): string[] {
    return [...this.#attribution.fragments.keys()];
  }

  get isEmpty(): boolean {
    return this.exercises.length === 0 && this.#attribution.unknown.length === 0;
  }

  /** What was passed over. */
  get notes(): string[] {
    const places = this.#attribution.unknown.map(
      ({ root, isLoose, files }) => (isLoose ? files[0]?.path : root) || "src",
    );
    const unknown = `The code in ${listOf([...new Set(places)])} is of no exercise that this workshop has, and was not graded.`;
    return [...this.listing.notes.slice(0, 10), ...(places.length > 0 ? [unknown] : [])];
  }

  /** Throws an `Ungradable` for files that are too many, too large or unreadable. */
  answerTo(exercise: Exercise): Answer | undefined {
    const fragments = this.#attribution.fragments.get(exercise.name);
    return fragments && assemble(fragments, exercise);
  }

  /** What their own loop recorded. Anyone can edit it. */
  historyOf({ roots }: Answer): History | undefined {
    const paths = roots.map((root) => (root ? `${root}/${historyFile}` : historyFile));
    const [file] = paths.flatMap((wanted) => this.listing.files.filter(({ path }) => path === wanted));
    return file && parseHistory(new WorkFile(file).text).history;
  }

  read(exercise: Exercise): Files | undefined {
    return this.answerTo(exercise)?.files;
  }
}
