import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import released from "./fixtures/exports-0.1.json" with { type: "json" };

const tools = path.resolve(import.meta.dirname, "../..");

/** The declarations that an import such as `@redbar/workshop/grading` finds. */
function declarationsOf(specifier) {
  const [, name, ...subpath] = specifier.split("/");
  const { exports } = JSON.parse(readFileSync(path.join(tools, name, "package.json"), "utf8"));
  return path.join(tools, name, exports[[".", ...subpath].join("/")].types);
}

const program = ts.createProgram(Object.keys(released).map(declarationsOf), {
  noLib: true,
  types: [],
  module: ts.ModuleKind.NodeNext,
});
const checker = program.getTypeChecker();

it.each(Object.entries(released))("should still export from %s all that release 0.1 did", (specifier, names) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(declarationsOf(specifier)));
  const exported = checker.getExportsOfModule(module).map(({ name }) => name);

  expect(names.split(" ").filter((name) => !exported.includes(name))).toEqual([]);
});
