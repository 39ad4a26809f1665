import type { CallExpression, Declaration, Node, PropertyAccessExpression, Symbol, Type } from "typescript";
import { quote } from "../mutants/quote.js";
import { replace } from "./change.js";
import type { Operator, Types } from "./operator.js";
import { allIn, bare, functionAround, quoted } from "./reading/syntax.js";
import { areOneType, isBuiltIn, isUntyped, membersOf } from "./reading/types.js";
import { ts } from "./typescript.js";

/** The message goes to the next field of the same role. One wrong field is enough to show that a spec confuses them. */
export const wrongRecipient: Operator = {
  name: "WrongRecipient",
  mutate(call, types) {
    if (!ts.isCallExpression(call)) return [];
    const recipient = recipientOf(call);
    const owner = recipient && ts.findAncestor(call, ts.isClassLike);
    if (!recipient || !owner) return [];
    const { checker } = types;
    const fields = checker.getPropertiesOfType(
      checker.getApparentType(checker.getTypeAtLocation(recipient.expression)),
    );
    const place = fields.findIndex((field) => nameOf(field) === recipient.name.text);
    const right = fields[place];
    if (!right || !isField(right)) return [];

    const role = checker.getTypeOfSymbol(right);
    const playsRole = (field: Symbol): boolean =>
      isUntyped(role)
        ? getsSameMessage(field, call, owner)
        : areOneType(role.getNonNullableType(), checker.getTypeOfSymbol(field).getNonNullableType(), checker);
    const others = [...fields.slice(place + 1), ...fields.slice(0, place)];
    const peers = others.filter((field) => isField(field) && isVisibleIn(owner, field) && playsRole(field));
    // A message to a field that may be unset seldom compiles.
    const wrong = peers.find((field) => !checker.getTypeOfSymbol(field).isUnion()) ?? peers[0];
    if (!wrong || isPlainData(role.getNonNullableType(), types)) return [];

    const other = `this.${nameOf(wrong)}`;
    const method = functionAround(call);
    const mayBeUnset = !method || ts.isConstructorDeclaration(method) || checker.getTypeOfSymbol(wrong).isUnion();
    const description = `${quoted(call)} goes to ${quote(other)} instead`;
    return [{ at: call, changes: [replace(recipient, other)], description, doubtful: mayBeUnset }];
  },
};

/** The `this.siren` of `this.siren.start()`, or the `this.onDone` of `this.onDone()`. */
function recipientOf(call: CallExpression): PropertyAccessExpression | undefined {
  const target = bare(call.expression);
  if (!ts.isPropertyAccessExpression(target)) return undefined;
  return [target, bare(target.expression)].find(
    (node): node is PropertyAccessExpression =>
      ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword,
  );
}

function nameOf({ valueDeclaration }: Symbol): string | undefined {
  const name = ts.getNameOfDeclaration(valueDeclaration);
  return name && ts.isMemberName(name) ? name.text : undefined;
}

/** A property that holds a function written in place is a method in all but name. */
function isField(field: Symbol): boolean {
  if (!(field.flags & ts.SymbolFlags.Property) || nameOf(field) === undefined) return false;
  const { initializer } = field.valueDeclaration as { initializer?: Node };
  return !(initializer && ts.isArrowFunction(initializer) && ts.isPropertyDeclaration(initializer.parent));
}

function isVisibleIn(owner: Node, field: Symbol): boolean {
  const declaration = field.valueDeclaration as Declaration;
  const isPrivate =
    nameOf(field)?.startsWith("#") || ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private;
  return !isPrivate || ts.findAncestor(declaration, ts.isClassLike) === owner;
}

/** Without types, two fields play one role if the class sends both the same message. */
function getsSameMessage(field: Symbol, call: CallExpression, owner: Node): boolean {
  const messageOf = ({ expression }: CallExpression): string | undefined =>
    ts.isPropertyAccessExpression(expression) ? expression.name.text : undefined;
  return allIn(owner)
    .filter(ts.isCallExpression)
    .some((other) => recipientOf(other)?.name.text === nameOf(field) && messageOf(other) === messageOf(call));
}

/** Strings, lists and maps are what an object knows, not whom it talks to. */
function isPlainData(type: Type, types: Types): boolean {
  return membersOf(type).some((member) => {
    if (isUntyped(member) || member.flags & (ts.TypeFlags.TypeParameter | ts.TypeFlags.Intersection)) return false;
    if (!(member.flags & ts.TypeFlags.Object) || types.checker.isArrayLikeType(member)) return true;
    const { name = "", declarations = [] } = member.getSymbol() ?? {};
    return /(Map|Set|Date|RegExp|Promise)$/.test(name) && declarations.some((place) => isBuiltIn(place, types));
  });
}
