import type {
  CallExpression,
  ContinueStatement,
  IterationStatement,
  Node,
  PropertyAccessExpression,
  Statement,
} from "typescript";
import { quote } from "../../mutants/quote.js";
import { type Change, follow, label, replace } from "../change.js";
import { ts } from "../typescript.js";
import { quoted, stepsIn, surroundings } from "./syntax.js";

export type ForEachCall = CallExpression & { expression: PropertyAccessExpression };

export function isLoop(node: Node): node is IterationStatement {
  return ts.isIterationStatement(node, false);
}

export function isForEach(node: Node): node is ForEachCall {
  return (
    ts.isCallExpression(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    node.expression.name.text === "forEach"
  );
}

export function loopAround(node: Node): IterationStatement | undefined {
  return [...surroundings(node)].find(isLoop);
}

export function nameOfLoop(loop: IterationStatement | ForEachCall): string {
  if (ts.isCallExpression(loop)) return `the loop over ${quoted(loop.expression.expression)}`;
  if (ts.isForOfStatement(loop) || ts.isForInStatement(loop)) return `the loop over ${quoted(loop.expression)}`;
  if (ts.isDoStatement(loop)) return `the loop ${quote(`do … while (${loop.expression.getText()})`)}`;
  return `the loop ${quote(loop.getSourceFile().text.slice(loop.getStart(), loop.statement.pos))}`;
}

/** The changes that leave `loop` wherever `part` of it would have gone on. None if it never goes on. */
export function leaving(loop: IterationStatement, part: Statement): Change[] {
  const continues = stepsIn(part).filter((node) => isContinueOf(loop, node));
  const name = `loop${loop.getStart()}`;
  const breakFrom = (node: Node): string => (reachesWithPlainBreak(node, loop) ? "break;" : `break ${name};`);
  const changes = continues.map((node) => replace(node, breakFrom(node)));
  const exits: Node[] = [...continues];
  if (!alwaysJumps(part)) {
    const last = ts.isBlock(part) ? part.statements.at(-1) : part;
    changes.push(last ? follow(last, breakFrom(part)) : replace(part, `{ ${breakFrom(part)} }`));
    exits.push(part);
  }
  return exits.every((exit) => reachesWithPlainBreak(exit, loop)) ? changes : [label(loop, name), ...changes];
}

/** The compiler takes a loop's condition to be false after it, and may have narrowed a type by that. */
export function narrowsWhatFollows(loop: IterationStatement): boolean {
  if (ts.isForOfStatement(loop) || ts.isForInStatement(loop)) return false;
  const test = ts.isForStatement(loop) ? loop.condition : (loop as { expression?: Node }).expression;
  return !(test && ts.isBinaryExpression(test) && /^[<>]=?$/.test(test.operatorToken.getText()));
}

function isContinueOf(loop: IterationStatement, node: Node): node is ContinueStatement {
  if (!ts.isContinueStatement(node)) return false;
  if (!node.label) return loopAround(node) === loop;
  for (let up = loop.parent; ts.isLabeledStatement(up); up = up.parent) {
    if (up.label.text === node.label.text) return true;
  }
  return false;
}

function reachesWithPlainBreak(from: Node, loop: IterationStatement): boolean {
  return [...surroundings(from)].find((up) => isLoop(up) || ts.isSwitchStatement(up)) === loop;
}

function alwaysJumps(node: Statement): boolean {
  if (ts.isBlock(node)) return node.statements.some(alwaysJumps);
  if (ts.isIfStatement(node)) {
    return !!node.elseStatement && alwaysJumps(node.thenStatement) && alwaysJumps(node.elseStatement);
  }
  if (ts.isTryStatement(node)) {
    return alwaysJumps(node.tryBlock) && (!node.catchClause || alwaysJumps(node.catchClause.block));
  }
  return ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node);
}
