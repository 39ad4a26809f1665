import { describe, expect, it } from "vitest";
import { applyMutant, instrument, UnparsableSource } from "../../src/mutants/index.js";
import { compilerHost } from "../../src/mutants/protocol/compiler-host.js";
import { programFor } from "../../src/mutants/protocol/program-for.js";
import { compilerPath } from "../../src/mutants/protocol/project-settings.js";
import { ts } from "../../src/operators/typescript.js";
import { aProjectWith, instrumented, nowhere } from "./mutating.js";

const originalsIn = (mutants) => mutants.map(({ original }) => original);
const operatorsIn = ({ mutants }) => mutants.map(({ operator }) => operator);

describe("instrument", () => {
  it("should give ids that are unique, and the same whatever the order of the files", async () => {
    const [a, b] = ["export const a = 1 + 2;", "export const b = 3 * 4;"];
    const options = { root: nowhere, operators: "all" };

    const results = await instrument({ "a.ts": a, "b.ts": b }, options);

    expect(results.map(({ mutants }) => mutants.map(({ id }) => id))).toEqual([
      ["0", "1"],
      ["p0", "p1", "p2", "p3"],
    ]);
    expect(await instrument({ "b.ts": b, "a.ts": a }, options)).toEqual(results);
  });

  describe.each(["stryker", "protocol"])("with the %s operators", (operators) => {
    it("should say where a file can't be parsed", async () => {
      const error = await instrumented({ "src/a.ts": "let a;\nlet b = ;" }, { operators }).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(UnparsableSource);
      expect(error.message).toMatch(/^Cannot mutate src\/a\.ts:2:9: .*Fix the file/);
    });

    it("should keep to the ranges that are asked for", async () => {
      const ranges = { "a.js": [{ start: { line: 2 }, end: { line: 2 } }] };
      const { mutants } = await instrumented({ "a.js": "x = a + 1;\nx = b + 2;\nx = c + 3;" }, { operators, ranges });
      expect(mutants.map(({ location }) => location.start.line)).toEqual([2]);
    });

    it("should list the mutants of excluded operators as ignored", async () => {
      const excludedOperators = ["ArithmeticOperator", "NumberOffByOne"];
      const result = await instrumented({ "a.js": "x = a + 1;" }, { operators, excludedOperators });
      expect(result).toMatchObject({
        mutants: [],
        ignored: [{ reason: expect.stringContaining("excluded mutation") }],
      });
    });

    it("should leave declaration files alone", async () => {
      expect((await instrumented({ "a.d.ts": "declare const a = 1;" }, { operators })).mutants).toEqual([]);
    });
  });

  it("should refuse to apply a mutant to another text", async () => {
    const { mutants } = await instrumented({ "a.js": "x = 1;" });
    expect(() => applyMutant("x = 7;", mutants[0])).toThrow("another version of a.js");
  });

  it("should ignore a mutant whose copy of a tagged template would move lines", async () => {
    const result = await instrumented({ "a.js": "db.run(sql`a\nb`);" });
    expect(operatorsIn(result)).toEqual(["CallRemoval"]);
    expect(result.ignored).toMatchObject([{ operator: "CallRepeat" }]);
  });
});

describe("Stryker's comments", () => {
  it.each([
    ["the next line", "// Stryker disable next-line all\na = 1;\na = 2;", ["2"]],
    ["all up to a restore", "a = 1;\n// Stryker disable all\na = 2;\n/* Stryker restore all */\na = 3;", ["1", "3"]],
    ["the named operators", "// Stryker disable callremoval, CallRepeat\nf(1);", ["1"]],
    [
      "all but one line",
      "// Stryker disable all\na = 1;\n// Stryker restore next-line NumberOffByOne\na = 2;\na = 3;",
      ["2"],
    ],
    ["a swap with a disabled line", "f(1);\n// Stryker disable next-line all\ng();", ["f(1);", "f(1);", "1"]],
    ["nothing from within a string", "a = '// Stryker disable all';\na = 1;", ["1"]],
  ])("should turn off %s", async (_, code, left) => {
    expect(originalsIn((await instrumented({ "a.js": code })).mutants)).toEqual(left);
  });

  it("should give their reason", async () => {
    const { ignored } = await instrumented({ "a.js": "// Stryker disable all: any size will do\na = 1;" });
    expect(ignored).toMatchObject([{ original: "1", reason: "any size will do" }]);
  });
});

describe("the types that the operators go by", () => {
  const sender = { "src/a.ts": 'import { send } from "@/post";\nsend("a", true);' };
  const post = "export declare function send(to: string, urgent: boolean): void;";
  const aliased = { compilerOptions: { lib: ["es5"], paths: { "@/*": ["./src/*"] } }, include: ["src"] };
  const withoutSwap = ["CallRemoval", "CallRepeat"];

  it("should follow the aliases of tsconfig.json", async () => {
    const root = aProjectWith({ "tsconfig.json": aliased, "src/post.ts": post, ...sender });
    expect(operatorsIn(await instrumented(sender, { root }))).toEqual(withoutSwap);
  });

  it("should come from the referenced tsconfig that holds the files", async () => {
    const top = { files: [], references: [{ path: "./tsconfig.app.json" }] };
    const root = aProjectWith({ "tsconfig.json": top, "tsconfig.app.json": aliased, "src/post.ts": post, ...sender });
    expect(operatorsIn(await instrumented(sender, { root }))).toEqual(withoutSwap);
  });

  it("should include the global types that the code uses", async () => {
    const root = aProjectWith({
      "tsconfig.json": { compilerOptions: { lib: ["es5"], types: ["post"] } },
      "node_modules/@types/post/index.d.ts": post.replace("export ", ""),
    });
    expect(operatorsIn(await instrumented({ "a.ts": 'send("a", true);' }, { root }))).toEqual(withoutSwap);
  });

  it("should come from the program that is given, unless it holds another text", async () => {
    const files = { "src/a.ts": sender["src/a.ts"].replace("@/", "./") };
    const program = programFor(files, { root: nowhere, context: { "src/post.ts": post } });

    expect(operatorsIn(await instrumented(files, { program }))).toEqual(withoutSwap);
    expect(originalsIn((await instrumented({ "src/a.ts": "let a = 1;" }, { program })).mutants)).toEqual(["1"]);
  });

  it("should spare a constant that another file needs as it is", async () => {
    const files = {
      "a.ts": "export const last = 1;",
      "b.ts": 'import { last } from "./a.js";\nexport const of = (pair: [string, string]) => pair[last];',
    };
    expect((await instrumented(files)).mutants).toEqual([]);
  });

  it("should be found as the given program found them, when a mutant has to be compiled", async () => {
    const files = { "a.ts": 'import { pick } from "post";\npick("a", "b");' };
    const texts = new Map([
      [compilerPath(nowhere, "a.ts"), files["a.ts"]],
      [compilerPath(nowhere, "elsewhere.ts"), "export declare function pick<T extends string>(a: T, b: T): T;"],
    ]);
    const options = { lib: ["lib.es5.d.ts"], types: [] };
    const resolvedModule = { resolvedFileName: compilerPath(nowhere, "elsewhere.ts"), extension: ".ts" };
    const host = { ...compilerHost(options, texts), resolveModuleNameLiterals: () => [{ resolvedModule }] };
    const program = ts.createProgram({ rootNames: [...texts.keys()], options, host });

    expect(operatorsIn(await instrumented(files, { program }))).toContain("ArgumentSwap");
  });

  it("should be made without a tsconfig.json that can be read", async () => {
    const root = aProjectWith({ "tsconfig.json": "{ not JSON" });
    expect(operatorsIn(await instrumented({ "a.ts": "let a = 1;" }, { root }))).toEqual(["NumberOffByOne"]);
  });
});
