import { type Entry, nameOfFolder } from "../exercises/catalogue.js";
import type { Exercise } from "../exercises/exercise.js";
import type { Fragment } from "./fragments.js";
import { moduleName } from "../exercises/imports.js";
import { withoutCopySuffix } from "./placement.js";
import { isCode, type WorkFile } from "./work-file.js";

export interface Attribution {
  /** By the exercise's name. */
  fragments: Map<string, Fragment[]>;
  /** Those that fit no exercise, or several equally well. */
  unknown: Fragment[];
}

/** Tells which exercise some files belong to: by their folder's name, or else by their own names and texts. */
export class Attributor {
  readonly #modules: Map<Exercise, Set<string>>;

  /** `exercises` are those of `entries` that can be loaded. */
  constructor(
    private readonly entries: readonly Entry[],
    exercises: readonly Exercise[],
    private readonly graded: readonly string[] = [],
  ) {
    const modulesOf = ({ starter, answers }: Exercise): string[] =>
      Object.keys({ ...starter, ...answers?.solution })
        .filter(isCode)
        .map(moduleName)
        .filter((name) => name !== "index");
    this.#modules = new Map(exercises.map((exercise) => [exercise, new Set(modulesOf(exercise))]));
  }

  /** These win a close call. If there is just one, it also gets the files that show nothing. */
  preferring(graded: readonly Entry[]): Attributor {
    const names = graded.map(({ name }) => name);
    return new Attributor(this.entries, [...this.#modules.keys()], names);
  }

  /** By name alone, since numbers change when exercises are added. */
  namedBy(folder: string): string | undefined {
    const name = nameOfFolder(inKebabCase(folder));
    return this.entries.find((entry) => entry.name === name)?.name;
  }

  attribute(fragments: readonly Fragment[]): Attribution {
    const attribution: Attribution = { fragments: new Map(), unknown: [] };
    const give = (name: string, fragment: Fragment): void =>
      void attribution.fragments.set(name, [...(attribution.fragments.get(name) ?? []), fragment]);

    for (const fragment of fragments) {
      const folders = fragment.root.split("/");
      const telling = folders.findLast((folder) => this.namedBy(folder) ?? isNumbered(folder));
      const named = telling && this.namedBy(telling);
      // `09-door-keypad` is an exercise that we lack, whatever its files are called. `01-clock copy` is not.
      const candidates = [...this.#modules.keys()].filter(
        ({ name }) => folders.at(-3) !== "packages" || mentions(folders.at(-1) ?? "", name),
      );
      if (named) give(named, fragment);
      else {
        const rest = this.#byContent(fragment, candidates, give);
        if (rest) attribution.unknown.push(rest);
      }
    }

    const [sole, ...others] = this.graded.length === 1 ? this.graded : attribution.fragments.keys();
    if (sole === undefined || others.length > 0) return attribution;
    const isAnothers = ({ root }: Fragment): boolean => root.split("/").some(isNumbered);
    for (const fragment of attribution.unknown) if (!isAnothers(fragment)) give(sole, fragment);
    return { fragments: attribution.fragments, unknown: attribution.unknown.filter(isAnothers) };
  }

  /** Returns what is left. Loose files may be of several exercises, so each takes its own and leaves the rest. */
  #byContent(
    fragment: Fragment,
    candidates: readonly Exercise[],
    give: (name: string, part: Fragment) => void,
  ): Fragment | undefined {
    const [best, second] = candidates
      .map((exercise) => ({ exercise, fit: this.#fit(fragment, exercise) }))
      .sort((one, other) => other.fit - one.fit);
    if (!best?.fit || best.fit === second?.fit) return fragment;

    const others = candidates.filter((exercise) => exercise !== best.exercise);
    const isAnothers = (file: WorkFile): boolean =>
      this.#shared([file], best.exercise) === 0 &&
      !fragment.files.some((each) => this.#shared([each], best.exercise) > 0 && modulesIn([each]).has(nameOf(file))) &&
      others.some((exercise) => this.#shared([file], exercise) > 0);
    const rest = fragment.isLoose ? fragment.files.filter(isAnothers) : [];
    give(best.exercise.name, { ...fragment, files: fragment.files.filter((file) => !rest.includes(file)) });
    return rest.length > 0 ? this.#byContent({ ...fragment, files: rest }, others, give) : undefined;
  }

  #fit({ root, files }: Fragment, exercise: Exercise): number {
    const handedOut = Object.values(exercise.starter);
    const unchanged = files.filter(({ text }) => text.trim() !== "" && handedOut.includes(text)).length;
    // An exercise that builds on another has that one's files too, but asks for work on other ones.
    const { starter, answers } = exercise;
    const toWrite = Object.keys(answers?.solution ?? {}).filter((file) => answers?.solution[file] !== starter[file]);
    const written = files.filter((file) => nameOf(file) !== "index" && toWrite.map(moduleName).includes(nameOf(file))).length;
    const fit = this.#shared(files, exercise) + unchanged + written + (mentions(root, exercise.name) ? 3 : 0);
    return fit > 0 && this.graded.includes(exercise.name) ? fit + 1.5 : fit;
  }

  #shared(files: readonly WorkFile[], exercise: Exercise): number {
    return [...modulesIn(files)].filter((name) => this.#modules.get(exercise)?.has(name)).length;
  }
}

const nameOf = ({ path }: WorkFile): string => moduleName(withoutCopySuffix(path));
const isNumbered = (folder: string): boolean => /^\d\d-[a-z][a-z0-9-]*$/.test(folder);

/** The modules that these files are, or import. */
function modulesIn(files: readonly WorkFile[]): Set<string> {
  const code = files.filter(({ path }) => isCode(path));
  return new Set(code.flatMap((file) => [nameOf(file), ...file.imports.map(moduleName)]));
}

function mentions(folder: string, name: string): boolean {
  return `-${inKebabCase(folder)}-`.includes(`-${name}-`);
}

function inKebabCase(folder: string): string {
  return folder
    .toLowerCase()
    .replace(/\.zip$/, "")
    .replace(/[^a-z0-9]+/g, "-");
}
