import type { CallExpression, Expression, FunctionLikeDeclaration, NewExpression, Node } from "typescript";
import type { Types } from "../operator.js";
import { ts } from "../typescript.js";
import { bare, isAssignment, isInlineFunction, sameCode } from "./syntax.js";
import { symbolOf } from "./types.js";

export type Callee = FunctionLikeDeclaration & { body: Node };

/**
 * The code that a call is sure to run. A collaborator that was handed in has none, even if its type is a class:
 * a test may hand in something else.
 */
export function calleeOf(call: CallExpression | NewExpression, types: Types): Callee | undefined {
  const target = bare(call.expression);
  if (ts.isPropertyAccessExpression(target) && !isOwn(bare(target.expression), types)) return undefined;
  const declarations = symbolOf(target, types.checker)?.declarations ?? [];
  return declarations.map(functionIn).find((callee) => callee && !awaitsOverriding(callee));
}

/** It begins `if (closed) return;` and goes on to set `closed = true`. */
export function runsOnce({ body }: Callee): boolean {
  const [guard, ...rest] = ts.isBlock(body) ? body.statements : [];
  if (!guard || !ts.isIfStatement(guard) || !/^\{?\s*return;?\s*\}?$/.test(guard.thenStatement.getText())) return false;
  const test = guard.expression;
  const isNegated = ts.isPrefixUnaryExpression(test) && test.operator === ts.SyntaxKind.ExclamationToken;
  const [flag, stopsAt] = isNegated ? [test.operand, "false"] : [test, "true"];
  return rest
    .filter(ts.isExpressionStatement)
    .some(
      ({ expression: step }) => isAssignment(step) && sameCode(step.left, flag) && step.right.getText() === stopsAt,
    );
}

function isOwn(receiver: Expression, { checker }: Types): boolean {
  if (receiver.kind === ts.SyntaxKind.ThisKeyword || receiver.kind === ts.SyntaxKind.SuperKeyword) return true;
  const declaration = symbolOf(receiver, checker)?.valueDeclaration;
  if (!declaration) return false;
  if (ts.isClassDeclaration(declaration) || ts.isSourceFile(declaration)) return true;
  const value = fixedValueOf(declaration);
  return !!value && ts.isNewExpression(value);
}

function functionIn(declaration: Node): Callee | undefined {
  const value = fixedValueOf(declaration);
  if (value && isInlineFunction(value)) return value as Callee;
  const isFunction = ts.isFunctionDeclaration(declaration) || ts.isMethodDeclaration(declaration);
  return isFunction && declaration.body ? (declaration as Callee) : undefined;
}

function fixedValueOf(declaration: Node): Expression | undefined {
  if (ts.isVariableDeclaration(declaration)) {
    return ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const ? declaration.initializer : undefined;
  }
  if (!ts.isPropertyDeclaration(declaration)) return undefined;
  return ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly ? declaration.initializer : undefined;
}

/** A hook: a method that is empty, or only throws, until a subclass fills it in. */
function awaitsOverriding(callee: Callee): boolean {
  if (!ts.isMethodDeclaration(callee) || ts.isPrivateIdentifier(callee.name)) return false;
  if (ts.getCombinedModifierFlags(callee) & ts.ModifierFlags.Private) return false;
  return ts.isBlock(callee.body) && callee.body.statements.every(ts.isThrowStatement);
}
