import type { Code } from "../code/code.js";
import { isPeer, typeNameOf, typeOf } from "../code/kinds.js";
import { isCommand, isMethodOfLiteral, scriptOf } from "../code/messages.js";
import { originOf } from "../code/origins.js";
import { oncePerProject, sourceFiles, whereIs } from "../code/project.js";
import { type Fn, functionAround, isFunction, isThis, nodesIn } from "../code/syntax.js";
import type { ts } from "../code/typescript.js";
import { count, defineDesignRule } from "../rule.js";

interface Step {
  node: ts.Node;
  name: string;
  says: string;
}

export const noRepeatedScript = defineDesignRule<{ minCommands: number }>({
  description: "Keep a run of commands to peers in one place",
  options: { minCommands: { ...count, minimum: 2 } },
  messages: {
    repeated:
      "The commands {{script}} are also sent at {{elsewhere}}. When these steps change, it is easy to forget one of the copies. Write them once, in a method whose name says what they are for.",
  },
  *find(code, { minCommands = 3 }) {
    const scripts = scriptsOfProject(code).map((steps) => runsIn(steps, minCommands));
    const runs = scripts.flat();
    for (const script of scripts) {
      for (const run of script) {
        const at = run[0]?.node;
        if (at?.getSourceFile() !== code.file) continue;
        const copy = runs.find((other) => isCopy(run, other))?.[0]?.node;
        if (!copy) continue;
        const data = { script: run.map(({ says }) => `\`${says}\``).join(", "), elsewhere: whereIs(copy) };
        yield { at, messageId: "repeated", data };
        break;
      }
    }
  },
});

const scriptsOfProject = oncePerProject((code) =>
  sourceFiles(code)
    .flatMap((file) => nodesIn(file).filter(isFunction))
    .filter((fn) => !functionAround(fn) || isMethodOfLiteral(fn))
    .map((fn) => commandsOf(code, fn)),
);

function commandsOf(code: Code, fn: Fn): Step[] {
  return scriptOf(code, fn)
    .filter(
      (message) =>
        !isThis(originOf(code, message.receiver)) && isPeer(code, message.receiver) && isCommand(code, message),
    )
    .map(({ node, receiver, name }) => ({ node, name, says: `${typeNameOf(code, typeOf(code, receiver))}.${name}` }));
}

/** One command sent over and over is a list, not a script. */
function runsIn(steps: Step[], length: number): Step[][] {
  return steps
    .map((_, start) => steps.slice(start, start + length))
    .filter((run) => run.length === length && new Set(run.map(({ says }) => says)).size > 1);
}

/** Two callers of one helper send the same commands, but they are written once. */
function isCopy(run: Step[], other: Step[]): boolean {
  return run.every((step, index) => step.name === other[index]?.name && !other.some(({ node }) => node === step.node));
}
