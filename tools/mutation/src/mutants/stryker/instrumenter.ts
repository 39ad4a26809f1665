// The one file that knows the insides of @stryker-mutator/instrumenter. Its public `Instrumenter` parses through
// Babel's presets and loads parsers for HTML and Svelte, which is slow to start, and it hides the syntax nodes.
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { cacheFor } from "../../code-cache.js";
import { opensTests } from "../in-source-tests.js";
import { cannotBePlaced, type Location, type Position, switchName } from "../mutant.js";
import { UnparsableSource } from "../unparsable-source.js";
import type { Slot, SyntaxNode } from "./fit.js";
import { importJoined } from "./joined.js";
import { useSvelteOf } from "./svelte.js";
import { isMacroArgument, placeOfFailure } from "./unplaceable.js";

export interface StrykerMutant {
  id: string;
  operator: string;
  location: Location;
  code: string;
  original: SyntaxNode;
  replacement: SyntaxNode;
  slot: Slot;
  ignoreReason: string | undefined;
}

interface BabelPath {
  node: SyntaxNode & { start: number; loc?: { start: Position }; test?: { start: number; end: number } };
  parent: SyntaxNode;
  parentPath: BabelPath | null;
  key: Slot["key"];
  inList: boolean;
  traverse(visitor: { enter(inner: BabelPath): void }): void;
}

interface Collected {
  id: string;
  mutatorName: string;
  original: SyntaxNode;
  replacement: SyntaxNode;
  replacementCode: string;
  ignoreReason: string | undefined;
  toApiMutant(): { location: Location };
}

interface Collector {
  mutants: Collected[];
}

const manifest = createRequire(import.meta.url).resolve("@stryker-mutator/instrumenter/package.json");
const requireAsStryker = createRequire(manifest);
const internal = (file: string): string => path.join(manifest, "../dist/src", file);

const { modules, saveBytecode } = await importJoined(
  [
    ...["transformers/index.js", "printers/index.js"].map(internal),
    ...["@babel/parser", "@babel/generator"].map((name) => requireAsStryker.resolve(name)),
  ],
  // The number counts changes to this list.
  cacheFor(manifest, "instrumenter-1"),
);
const [{ transform, MutantCollector }, { print }, babel, { generate }] = modules as [
  { transform(ast: unknown, into: Collector, context: object): void; MutantCollector: new () => Collector },
  { print(ast: unknown): string },
  { parse(text: string, options: object): unknown },
  { generate(node: unknown, options: object): { code: string } },
];

// Stryker's only warning is about a comment that names an operator it does not know, as ours are.
const logger = { warn: (): void => {} };

/** Numbers mutants on from one file to the next, as stock Stryker does. */
export class Instrumenter {
  readonly #collector = new MutantCollector();

  constructor(
    private readonly excludedOperators: readonly string[],
    private readonly root = ".",
  ) {}

  async instrument(
    file: string,
    text: string,
    within?: Location[],
    unplaceable: readonly string[] = [],
  ): Promise<{ switched: string; mutants: StrykerMutant[] }> {
    const ast = await parse(file, text, this.root);
    const known = this.#collector.mutants.length;
    const slots = new Map<SyntaxNode, Slot>();
    // An ignorer is the one plugin that is shown each node while the tree is still whole.
    const inTests = new Set<SyntaxNode>();
    const surveyor = {
      shouldIgnore: (at: BabelPath): string | undefined => {
        slots.set(at.node, slotOf(at));
        const { type, test } = at.node;
        const opens = type === "IfStatement" && test && opensTests(text.slice(test.start, test.end));
        if (opens || inTests.has(at.parent)) inTests.add(at.node);
        const { line, column } = at.node.loc?.start ?? {};
        const hasFailed = unplaceable.includes(`${line}:${column}`) && !/^(Program|File)$/.test(type);
        if (!hasFailed && !isMacroArgument(at)) return undefined;
        // What lies in an ignored node is not shown.
        at.traverse({ enter: (inner) => void slots.set(inner.node, slotOf(inner)) });
        return cannotBePlaced;
      },
    };
    try {
      transform(ast, this.#collector, {
        options: { excludedMutations: this.excludedOperators, ignorers: [surveyor], noHeader: true },
        mutateDescription: within?.map(({ start, end }) => ({ start: toBabel(start), end: toBabel(end) })) ?? true,
        logger,
      });
    } catch (error) {
      const place = placeOfFailure(error);
      if (!place || unplaceable.includes(place)) throw new UnparsableSource(file, "Stryker can't place its mutants");
      this.#collector.mutants.length = known;
      return this.instrument(file, text, within, [...unplaceable, place]);
    }
    const switched = onOurSwitch(print(ast));
    if (this.#collector.mutants.length > known) saveBytecode();
    return {
      switched,
      mutants: this.#collector.mutants
        .slice(known)
        .map((mutant) => toStrykerMutant(mutant, slots))
        .map((mutant) => (inTests.has(mutant.original) ? { ...mutant, ignoreReason: "It is in a test." } : mutant)),
    };
  }
}

async function parse(file: string, text: string, root: string): Promise<unknown> {
  if (/\.svelte$/i.test(file)) useSvelteOf(path.resolve(root, file), internal("parsers/svelte-parser.js"));
  try {
    return /\.[cm]?[jt]sx?$/i.test(file) ? parseScript(file, text) : await parseMarkup(file, text);
  } catch (error) {
    const { message, loc } = error as Error & { loc?: Position };
    const problem = message
      .split("\n", 1)
      .join("")
      .replace(/ \(\d+:\d+\):?$/, "");
    throw new UnparsableSource(file, problem, loc && { line: loc.line, column: loc.column + 1 });
  }
}

function parseScript(file: string, text: string): unknown {
  const format = /\.tsx$/i.test(file) ? "tsx" : /ts$/i.test(file) ? "ts" : "js";
  const language = { ts: ["typescript"], tsx: ["typescript", "jsx"], js: ["jsx"] }[format];
  const parseWith = (decorators: string): unknown =>
    babel.parse(text, {
      sourceType: /\.cjs$/i.test(file) ? "commonjs" : "module",
      allowUndeclaredExports: true,
      plugins: [...language, decorators, "decoratorAutoAccessors", "deprecatedImportAssert"],
    });
  const ast = { originFileName: file, rawContent: text, format };
  try {
    return { ...ast, root: parseWith("decorators-legacy") };
  } catch (error) {
    if (!/\bexport\s+(default\s+)?@/.test(text)) throw error;
    return { ...ast, root: parseWith("decorators") };
  }
}

async function parseMarkup(file: string, text: string): Promise<unknown> {
  const { createParser } = (await import(pathToFileURL(internal("parsers/index.js")).href)) as {
    createParser(options: object): (text: string, file: string) => Promise<unknown>;
  };
  return createParser({ plugins: null })(text, file);
}

function slotOf(at: BabelPath): Slot {
  return { parent: at.parent, key: at.key, opens: openedBy(at) };
}

function openedBy({ node, parent, parentPath, key }: BabelPath): Slot["opens"] {
  if (node.extra?.parenthesized || !parentPath) return undefined;
  if (parent.type === "ArrowFunctionExpression" && key === "body") return "arrowBody";
  if (parentPath.node.start !== node.start) return undefined;
  if (parent.type === "ExpressionStatement") return parentPath.inList ? "listedStatement" : "loneStatement";
  return openedBy(parentPath);
}

function onOurSwitch(printed: string): string {
  return printed
    .replace(/\bstryMutAct_9fa48(?=\("\d+"\))/g, `${switchName}.is`)
    .replace(/\bstryCov_9fa48(?=\("\d+")/g, `${switchName}.reach`);
}

function toStrykerMutant(mutant: Collected, slots: Map<SyntaxNode, Slot>): StrykerMutant {
  const { id, original, replacement, replacementCode, ignoreReason } = mutant;
  const { start, end } = mutant.toApiMutant().location;
  const slot = slots.get(original);
  if (!slot) throw new Error(`Stryker made mutant ${id} from a node that it never showed to its ignorers.`);
  // Babel prints the comments around a node with it, and a trailing one would swallow the rest of the line.
  const code = /\/[/*]/.test(replacementCode) ? generate(replacement, { comments: false }).code : replacementCode;
  const location = { start: fromStryker(start), end: fromStryker(end) };
  return { id, operator: mutant.mutatorName, location, code, original, replacement, slot, ignoreReason };
}

const toBabel = ({ line, column }: Position): Position => ({ line, column: column - 1 });
const fromStryker = ({ line, column }: Position): Position => ({ line: line + 1, column: column + 1 });
