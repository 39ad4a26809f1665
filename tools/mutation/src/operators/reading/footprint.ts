import type { CallExpression, Expression, Node } from "typescript";
import type { Types } from "../operator.js";
import { ts } from "../typescript.js";
import { builtInName, effectOfBuiltIn } from "./built-ins.js";
import { type Callee, calleeOf } from "./callee.js";
import { type Command, isDiscarded } from "./command.js";
import { bare, isAssignment, isInlineFunction, isWithin } from "./syntax.js";
import { symbolOf } from "./types.js";

/** A variable or a field: its declaration, or its name where there is none to be found. */
type Place = Node | string;

/** What a command touches, followed into the project's own functions. It tells which mutants would change nothing. */
export class Footprint {
  readonly #reads = new Set<Place>();
  readonly #writes = new Set<Place>();
  /** What each place is set to: the text of a constant, or `undefined` for anything else. */
  readonly #values = new Map<Place, Set<string | undefined>>();
  readonly #ways = new Set<string>();
  readonly #entered = new Set<Callee>();
  #sends = false;
  #addsUp = false;
  #throws = false;
  #showsItself = false;

  constructor(
    { expression }: Command,
    private readonly types: Types,
  ) {
    this.#visit(expression);
  }

  matters(): boolean {
    return this.#acts() || this.#throws;
  }

  mattersTwice(): boolean {
    return this.#addsUp || [...this.#writes].some((place) => this.#reads.has(place) && !this.#isReset(place));
  }

  mattersInOrderWith(other: Footprint): boolean {
    return (this.#sends && other.#sends) || this.#affects(other) || other.#affects(this);
  }

  /** As in `if (timer) timer = undefined`, which a second call does not change. */
  #isReset(place: Place): boolean {
    const values = this.#values.get(place);
    return values?.size === 1 && !values.has(undefined);
  }

  #acts(): boolean {
    return this.#sends || this.#writes.size > 0;
  }

  #affects(other: Footprint): boolean {
    if (this.#throws && other.#acts()) return true;
    const clashes = (place: Place): boolean => other.#writes.has(place) && (this.#addsUp || this.#differsFrom(other));
    return [...this.#writes].some((place) => other.#showsItself || other.#reads.has(place) || clashes(place));
  }

  /** Two `add`s to one set give the same set in either order; an `add` and a `clear` do not. */
  #differsFrom(other: Footprint): boolean {
    const ways = new Set([...this.#ways, ...other.#ways]);
    return ways.size > 1 || ways.has("=");
  }

  #visit(node: Node, inside?: Callee): void {
    if (ts.isTypeNode(node)) return;
    if (ts.isThrowStatement(node)) return void (this.#throws = true);
    if (ts.isCallExpression(node)) return this.#call(node, inside);
    if (isAssignment(node)) {
      this.#write(node.left, "=", !/^(=|\?\?=|\|\|=|&&=)$/.test(node.operatorToken.getText()), inside);
      return this.#visit(node.right, inside);
    }
    if (ts.isDeleteExpression(node)) return this.#write(node.expression, "delete", false, inside);
    if (isStep(node)) return this.#write(node.operand, "=", true, inside);
    if (ts.isTaggedTemplateExpression(node) || (inside && ts.isNewExpression(node) && !builtInName(node, this.types))) {
      this.#sends = this.#addsUp = true;
    }
    if (ts.isMemberName(node)) this.#reads.add(this.#placeOf(node));
    if (node.kind === ts.SyntaxKind.ThisKeyword) this.#showsItself ||= !ts.isPropertyAccessExpression(node.parent);
    ts.forEachChild(node, (child) => this.#visit(child, inside));
  }

  #call(call: CallExpression, inside?: Callee): void {
    const effect = effectOfBuiltIn(call, this.types);
    const target = bare(call.expression);
    if ((effect === "stores" || effect === "grows") && ts.isPropertyAccessExpression(target)) {
      const isStatic = /^(Object|Reflect|Error)$/.test(target.expression.getText());
      const [changed = target, ...others] = isStatic ? call.arguments : [target.expression, ...call.arguments];
      this.#write(changed, target.name.text, effect === "grows", inside);
      return others.forEach((argument) => this.#visit(argument, inside));
    }
    ts.forEachChild(call, (child) => this.#visit(child, inside));
    if (effect === "settles") return void (this.#sends = true);
    // Its answer is dropped, so it can only be there to throw, as `JSON.parse(text);` is.
    if (effect === "answers" && !this.#handsOverFunction(call)) return void (this.#throws ||= isDiscarded(call));
    const callee = effect ? undefined : calleeOf(call, this.types);
    if (callee) this.#enter(callee);
    else if (!isGuardQuestion(call)) this.#sends = this.#addsUp = true;
  }

  #enter(callee: Callee): void {
    if (this.#entered.has(callee)) return;
    this.#entered.add(callee);
    this.#visit(callee.body, callee);
  }

  #write(target: Expression, way: string, addsUp: boolean, inside?: Callee): void {
    const changed = bare(target);
    if (ts.isElementAccessExpression(changed)) {
      this.#visit(changed.argumentExpression, inside);
      return this.#write(changed.expression, way, addsUp, inside);
    }
    const place = this.#placeOf(ts.isPropertyAccessExpression(changed) ? changed.name : changed);
    if (inside && typeof place !== "string") {
      if (isScratch(place, inside)) return;
      // The caller knows this object by another name, so there is no telling who else looks at it.
      if (ts.isIdentifier(changed) && isWithin(place, inside)) this.#sends = true;
    }
    if (!ts.isIdentifier(changed) && !ts.isPropertyAccessExpression(changed)) this.#visit(changed, inside);
    this.#writes.add(place);
    this.#values.set(place, (this.#values.get(place) ?? new Set()).add(constantAssignedTo(target)));
    this.#ways.add(way);
    this.#addsUp ||= addsUp;
  }

  #placeOf(name: Node): Place {
    return symbolOf(name, this.types.checker)?.valueDeclaration ?? name.getText();
  }

  #handsOverFunction({ arguments: given }: CallExpression): boolean {
    const isCallable = (node: Node): boolean =>
      this.types.checker.getTypeAtLocation(node).getCallSignatures().length > 0;
    return given.some((argument) => !isInlineFunction(argument) && isCallable(argument));
  }
}

function constantAssignedTo(target: Expression): string | undefined {
  const value = isAssignment(target.parent) ? target.parent.right.getText() : "";
  return /^(undefined|null|true|false|0)$/.test(value) ? value : undefined;
}

function isStep(node: Node): node is Node & { operand: Expression } {
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return false;
  return node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
}

/** A local variable that starts afresh with each call. */
function isScratch(place: Node, callee: Callee): boolean {
  if (!ts.isVariableDeclaration(place) || !isWithin(place, callee)) return false;
  const { initializer: value } = place;
  return !!value && (ts.isLiteralExpression(value) || ts.isArrayLiteralExpression(value) || ts.isNewExpression(value));
}

/** The `isOpen()` of `if (!door.isOpen()) throw …`. */
function isGuardQuestion(call: CallExpression): boolean {
  const statement = ts.findAncestor(call, ts.isStatement);
  if (!statement || !ts.isIfStatement(statement)) return false;
  const { thenStatement: branch } = statement;
  return (ts.isBlock(branch) ? branch.statements : [branch]).some(ts.isThrowStatement);
}
