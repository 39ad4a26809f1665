import type { CallExpression, Declaration, NewExpression, Node } from "typescript";
import type { Types } from "../operator.js";
import { ts } from "../typescript.js";
import { isBuiltIn, symbolOf } from "./types.js";

/**
 * - `answers`: changes nothing.
 * - `stores`: changes the object in memory, and a second time changes it no further.
 * - `grows`: changes the object in memory each time.
 * - `settles`: reaches outside, and a second time changes nothing further.
 * - `sends`: anything else.
 */
export type Effect = "answers" | "stores" | "grows" | "settles" | "sends";

const effects: [RegExp, Effect][] = [
  [/^(Weak)?(Set|Map)\.(add|set|delete|clear)$/, "stores"],
  [/^\w*Array\.(sort|fill|set)$|^DataView\.set|^Date\.set|^Buffer\.(write|fill|copy)/, "stores"],
  [/^(Object|Reflect)\.(assign|freeze|seal|preventExtensions|define|set|delete)/, "stores"],
  [/^(URLSearchParams|Headers|FormData)\.(set|delete|sort)$|^Error\.captureStackTrace$/, "stores"],
  [/^\w*Array\.(push|pop|shift|unshift|splice|reverse|copyWithin)$/, "grows"],
  [/^(URLSearchParams|Headers|FormData)\.append$/, "grows"],
  [/^(Readonly)?(\w*Array|Set|Map|WeakSet|WeakMap)\./, "answers"],
  [/^(String|Number|Boolean|BigInt|Symbol|Object|Math|JSON|Date|RegExp|Buffer|Text(En|De)coder)\./, "answers"],
  [/^\.(parseInt|parseFloat|isNaN|isFinite|(en|de)codeURI\w*|structuredClone)$/, "answers"],
  [/\.(clear(Timeout|Interval|Immediate)|cancel(AnimationFrame|IdleCallback)|abort|throwIfAborted)$/, "settles"],
  [/\.(preventDefault|stop(Immediate)?Propagation|(add|remove)EventListener|removeAllListeners)$/, "settles"],
  [/\.((set|remove)(Attribute|Item|Property|Header)|setEncoding|setMaxListeners|setRawMode|setNoDelay)$/, "settles"],
  [/\.(focus|blur|ref|unref|pause|resume|destroy|disconnect|observe|unobserve|releaseLock)$/, "settles"],
  [/^(DOMTokenList\.(add|remove)|ChildNode\.remove|Storage\.clear|PromiseWithResolvers\.\w+)$/, "settles"],
  [/^\.(writeFile|copyFile|chmod|chown|truncate|access)(Sync)?$/, "settles"],
];

const symmetric =
  /^(Math\.(max|min|hypot|imul)|Object\.is|String\.substring)$|\.(isDeepStrictEqual|timingSafeEqual|(not)?(deep)?(strict)?equal)$/i;

/** Nothing, unless the call is to the language, the browser or Node. */
export function effectOfBuiltIn(call: CallExpression, types: Types): Effect | undefined {
  if (settlesPromise(call, types)) return "settles";
  const name = builtInName(call, types);
  if (name === undefined) return undefined;
  if (/^\.(mkdir|rm)(Sync)?$/.test(name) && /\b(recursive|force): true/.test(call.getText())) return "settles";
  return effects.find(([pattern]) => pattern.test(name))?.[1] ?? "sends";
}

export function isSymmetricBuiltIn(call: CallExpression | NewExpression, types: Types): boolean {
  return symmetric.test(builtInName(call, types) ?? "");
}

/** Such as `Set.add` or `Math.max`; a free function is `.parseInt`. */
export function builtInName(call: CallExpression | NewExpression, types: Types): string | undefined {
  const declaration = types.checker.getResolvedSignature(call)?.declaration;
  if (!declaration || !isBuiltIn(declaration, types)) return undefined;
  const member = ts.isFunctionTypeNode(declaration) ? declaration.parent : declaration;
  return `${nameOf(member.parent).replace(/Constructor$/, "")}.${nameOf(member)}`;
}

function nameOf(node: Node): string {
  const name = ts.getNameOfDeclaration(node as Declaration);
  return name && ts.isIdentifier(name) ? name.text : "";
}

/** A call to the `resolve` or `reject` of `new Promise((resolve, reject) => …)`. */
function settlesPromise(call: CallExpression, { checker }: Types): boolean {
  const parameter = symbolOf(call.expression, checker)?.valueDeclaration;
  if (!parameter || !ts.isParameter(parameter)) return false;
  const creation = parameter.parent.parent;
  return ts.isNewExpression(creation) && creation.expression.getText() === "Promise";
}
