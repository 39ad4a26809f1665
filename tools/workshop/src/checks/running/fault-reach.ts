import { applyMutant, type Files, type Mutant, type TestId } from "@redbar/mutation";

interface Block {
  file: string;
  /** The file's text around what stands between the block's braces. */
  before: string;
  after: string;
  coveredBy: readonly TestId[];
}

/** Which tests can meet a fault: those that enter the block in which it lies. Each block is known by its mutant. */
export class FaultReach {
  readonly #innermostFirst: Block[];

  constructor(source: Files, mutants: readonly (Mutant & { coveredBy: readonly TestId[] })[]) {
    this.#innermostFirst = mutants
      .filter(({ operator }) => operator === "BlockStatement")
      .sort((one, other) => one.original.length - other.original.length)
      .map(({ coveredBy, ...mutant }) => {
        const text = applyMutant(source[mutant.file] ?? "", { ...mutant, replacement: "{\0}" });
        const [before = "", after = ""] = text.split("\0");
        return { file: mutant.file, before, after, coveredBy };
      });
  }

  /** Nothing when the change does not keep within one block. */
  of(changed: Files): readonly TestId[] | undefined {
    if (Object.keys(changed).length !== 1) return undefined;
    return this.#innermostFirst.find(({ file, before, after }) => {
      const text = changed[file];
      return text?.startsWith(before) && text.endsWith(after) && staysOpen(text.slice(before.length, -after.length));
    })?.coveredBy;
  }
}

/** A change could close the block and open another, such as a new method. */
function staysOpen(inside: string): boolean {
  let depth = 0;
  return (inside.match(/[{}]/g) ?? []).every((brace) => (depth += brace === "{" ? 1 : -1) >= 0);
}
