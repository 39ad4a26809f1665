interface Node {
  type: string;
  name?: string;
  callee?: Node;
  object?: Node;
  property?: Node;
}

/** Calls whose arguments Vite or Vue's compiler read, and which must therefore stay literals. */
const macros = /^(import\.meta\.(glob|hot\.accept)|defineModel|defineOptions)$/;

export function isMacroArgument({ parent, inList }: { parent: Node; inList: boolean }): boolean {
  return inList && parent.type === "CallExpression" && macros.test(nameOf(parent.callee));
}

/** The `line:column` of the node that Stryker has failed to put a switch around, if that is what the error is about. */
export function placeOfFailure(error: unknown): string | undefined {
  return /:(\d+:\d+) \w+ could not place mutants/.exec(String(error))?.[1];
}

function nameOf(node: Node | undefined): string {
  if (node?.type === "MetaProperty") return "import.meta";
  return node?.object ? `${nameOf(node.object)}.${nameOf(node.property)}` : (node?.name ?? "");
}
