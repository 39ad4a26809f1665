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
  readonly #traits: Traits[];

  /** `exercises` are those of `entries` that can be loaded. */
  constructor(
    private readonly entries: readonly Entry[],
    private readonly exercises: readonly Exercise[],
    private readonly graded: readonly string[] = [],
  ) {
    this.#traits = exercises.map(traitsOf);
  }

  /** These win a close call. If there is just one, it also gets the files that show nothing. */
  preferring(graded: readonly Entry[]): Attributor {
    const names = graded.map(({ name }) => name);
    return new Attributor(this.entries, this.exercises, names);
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
      const candidates = this.#traits.filter(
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
    candidates: readonly Traits[],
    give: (name: string, part: Fragment) => void,
  ): Fragment | undefined {
    const evidence = evidenceIn(fragment);
    const [best, second] = candidates
      .map((traits) => ({ traits, fit: fitOf(evidence, traits) }))
      .map((each) => (each.fit > 0 && this.graded.includes(each.traits.name) ? { ...each, fit: each.fit + 1.5 } : each))
      .sort((one, other) => other.fit - one.fit);
    if (!best?.fit || best.fit === second?.fit) return fragment;

    const others = candidates.filter((traits) => traits !== best.traits);
    const isOf = (file: WorkFile, { modules }: Traits): boolean => modulesIn([file]).some((name) => modules.has(name));
    const used = new Set(modulesIn(fragment.files.filter((file) => isOf(file, best.traits))));
    const isAnothers = (file: WorkFile): boolean =>
      !used.has(nameOf(file)) && others.some(({ modules }) => modules.has(nameOf(file)));
    const rest = new Set(fragment.isLoose ? fragment.files.filter(isAnothers) : []);
    const restModules = new Set([...rest].flatMap((file) => modulesIn([file])));
    // A file that shows nothing itself goes with the files that import it.
    for (const file of fragment.files) if (restModules.has(nameOf(file)) && !used.has(nameOf(file))) rest.add(file);
    give(best.traits.name, { ...fragment, files: fragment.files.filter((file) => !rest.has(file)) });
    return rest.size > 0 ? this.#byContent({ ...fragment, files: [...rest] }, others, give) : undefined;
  }
}

/** What an exercise can be known by. */
interface Traits {
  name: string;
  modules: Set<string>;
  /** Those that the task is about. An exercise that builds on another has that one's modules too, but not these. */
  toWrite: Set<string>;
  starterTexts: Set<string>;
}

function traitsOf({ name, starter, answers }: Exercise): Traits {
  const solution = answers?.solution ?? {};
  const modulesOf = (files: string[]): Set<string> =>
    new Set(
      files
        .filter(isCode)
        .map(moduleName)
        .filter((each) => each !== "index"),
    );
  return {
    name,
    modules: modulesOf(Object.keys({ ...starter, ...solution })),
    toWrite: modulesOf(Object.keys(solution).filter((file) => solution[file] !== starter[file])),
    starterTexts: new Set(Object.values(starter).filter((text) => text.trim())),
  };
}

interface Evidence {
  root: string;
  names: string[];
  modules: string[];
  texts: string[];
}

function evidenceIn({ root, files }: Fragment): Evidence {
  return {
    root,
    names: files.map(nameOf),
    modules: [...new Set(modulesIn(files))],
    texts: files.map(({ text }) => text),
  };
}

function fitOf({ root, names, modules, texts }: Evidence, traits: Traits): number {
  const among = (some: string[], known: Set<string>): number => some.filter((each) => known.has(each)).length;
  const byFiles = among(modules, traits.modules) + among(names, traits.toWrite) + among(texts, traits.starterTexts);
  return byFiles + (mentions(root, traits.name) ? 3 : 0);
}

const nameOf = ({ path }: WorkFile): string => moduleName(withoutCopySuffix(path));
const isNumbered = (folder: string): boolean => /^\d\d-[a-z][a-z0-9-]*$/.test(folder);

/** The modules that these files are, or import. */
function modulesIn(files: readonly WorkFile[]): string[] {
  const code = files.filter(({ path }) => isCode(path));
  return code.flatMap((file) => [nameOf(file), ...file.imports.map(moduleName)]);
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
