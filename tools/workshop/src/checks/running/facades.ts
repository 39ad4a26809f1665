import { type Files, type WatchedExport, watchedExports } from "@redbar/mutation";
import type { ExportsByFile } from "../../analysis/exports.js";
import { contractFile, isGiven, movedTo, sourceOf, specOf } from "../../exercises/files.js";
import { forwardedFrom, importPath } from "../../exercises/imports.js";

/** What a test's reach notes when it uses the contract, or the participant's code outside it. */
export const marks = { contract: "uses-contract", own: "uses-own-code", given: "uses-given-code" } as const;

type Route = WatchedExport & { isValue: boolean };

const ownFolder = "_own";
const subjectFolder = "_subject";

/**
 * Lets a participant's spec run on other code, however they have named and split their files. Each file of their
 * `src/` becomes a facade: what belongs to the contract comes from the other code, and the rest is still their own.
 */
export class Facades {
  readonly #routes: Record<string, Route[]>;
  readonly #base: Files;

  constructor(files: Files, theirs: ExportsByFile, reference: ExportsByFile) {
    const contract = reference[contractFile] ?? [];
    const offered = theirs[contractFile] ?? [];
    const route = (file: string, name: string, target: string, original: string, mark: string, isValue: boolean) => ({
      name,
      from: importPath(file, target),
      original,
      mark,
      isValue,
    });
    const routesOf = (file: string): Route[] => {
      const given = isGiven(file) ? reference[file] : undefined;
      if (given)
        return given.map(({ name, isValue }) =>
          route(file, name, `${subjectFolder}/${file}`, name, marks.given, isValue),
        );
      const whole =
        file === contractFile ? contract.filter(({ name }) => !offered.some((each) => each.name === name)) : [];
      return [...(theirs[file] ?? []), ...whole].map(({ name, origin, isValue }) => {
        const isOfferedAs = (part: string): boolean => {
          const exported = offered.find((each) => each.name === part);
          return exported ? exported.origin === origin : part === name;
        };
        const parts = contract.filter((each) => isOfferedAs(each.name));
        const part = parts.find((each) => each.name === name) ?? parts[0];
        return part
          ? route(file, name, `${subjectFolder}/${contractFile}`, part.name, marks.contract, part.isValue)
          : route(file, name, `${ownFolder}/${file}`, name, marks.own, isValue);
      });
    };
    const given = Object.keys(reference).filter(isGiven);
    const facades = [...new Set([contractFile, ...Object.keys(theirs), ...given])].filter(
      (file) => !file.endsWith(".d.ts"),
    );
    this.#routes = Object.fromEntries(facades.map((file) => [file, routesOf(file)]));

    // Their own classes must meet the very classes of `src/given/` that the other code uses.
    const own = { ...sourceOf(files), ...forwardedFrom(ownFolder, given) };
    this.#base = { ...specOf(files), ...sourceOf(files), ...movedTo(ownFolder, own) };
  }

  /** Their spec, ready to run on this `src/`. */
  running(source: Files): Files {
    return this.#on(source, (routes) => watchedExports(routes.filter(({ isValue }) => isValue)));
  }

  /** Their spec, ready to compile against this `src/`. */
  compiling(source: Files): Files {
    return this.#on(source, (routes) =>
      routes.map(({ name, original, from }) => `export { ${original} as ${name} } from "${from}";`).join("\n"),
    );
  }

  #on(source: Files, facade: (routes: Route[]) => string): Files {
    const facades = Object.entries(this.#routes).map(([file, routes]) => [file, facade(routes)]);
    return { ...this.#base, ...movedTo(subjectFolder, source), ...(Object.fromEntries(facades) as Files) };
  }
}
