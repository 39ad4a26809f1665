import type { Code } from "../code/code.js";
import { isObject, typeNameOf, typeOf } from "../code/kinds.js";
import { memberOf, type Message, messageOf, messagesIn } from "../code/messages.js";
import { identityOf, originOf, ownFunctionCalledBy } from "../code/origins.js";
import { isPrivateType } from "../code/public-api.js";
import { classAround, functionIn, isThis, nodesIn, returnsOf } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { certainIf, defineDesignRule, names } from "../rule.js";

const CREATES = /^(create|make|new|build|open|begin|start|connect|next)([A-Z]|$)/;

export const noPeerChain = defineDesignRule<{ allow: string[] }>({
  description: "Talk to your own peers, never through them to theirs",
  options: { allow: names },
  messages: {
    chained:
      "This goes through `{{peer}}` to talk to the object that `{{link}}` returns. The code now depends on how other objects are put together, and its spec needs mocks that return mocks. Give `{{peer}}` a method for what you really want.",
  },
  *find(code, { allow = [] }) {
    const links = receiversIn(code)
      .flatMap((receiver) => linkTo(code, receiver) ?? [])
      .filter(({ name }) => !allow.includes(name));
    for (const link of links) {
      const isFirst = !links.some(({ node }) => node === originOf(code, link.receiver));
      if (!isFirst || link.node.getSourceFile() !== code.file) continue;
      // One step into a private part shows nothing that its owner may not know.
      const goesOn = links.some(({ receiver }) => originOf(code, receiver) === link.node);
      yield {
        at: link.node,
        messageId: "chained",
        data: { peer: typeNameOf(code, typeOf(code, link.receiver)), link: link.name },
        certainty: certainIf(goesOn || !isPrivateType(code, typeOf(code, link.receiver))),
      };
    }
  },
});

/** All that gets a message: here, or in a helper that it is passed to. */
function receiversIn(code: Code): ts.Node[] {
  const passedOn = nodesIn(code.file)
    .filter(ts.isCallExpression)
    .flatMap((call) => {
      const helper = ownFunctionCalledBy(code, call);
      const told = helper ? messagesIn(code, helper.body).map(({ receiver }) => identityOf(code, receiver)) : [];
      return call.arguments.filter((_, index) => {
        const parameter = helper?.parameters[index];
        return parameter && told.includes(identityOf(code, parameter.name));
      });
    });
  return [...messagesIn(code, code.file).map(({ receiver }) => receiver), ...passedOn];
}

/** The getter of one object that handed out this other one. Look-ups and factories are no getters. */
function linkTo(code: Code, receiver: ts.Node): Message | undefined {
  const link = messageOf(code, sourceOf(code, receiver));
  if (!link || link.args?.length || isThis(originOf(code, link.receiver)) || CREATES.test(link.name)) return undefined;
  if (!isObject(code, link.receiver)) return undefined;
  const isUnknown = (typeOf(code, receiver).flags & ts.TypeFlags.Any) !== 0 && link.args && /^get[A-Z]/.test(link.name);
  if (!isObject(code, receiver) && !isUnknown) return undefined;
  const member = memberOf(code, link);
  const body = functionIn(member);
  const creates = body && returnsOf(body).some((each) => ts.isNewExpression(originOf(code, each)));
  const isFluent = typeOf(code, receiver) === typeOf(code, link.receiver);
  const isOwn = member && classAround(member) && classAround(member) === classAround(link.node);
  return creates || isFluent || isOwn ? undefined : link;
}

/** Sees through a helper that only returns the link. */
function sourceOf(code: Code, receiver: ts.Node): ts.Node {
  const origin = originOf(code, receiver);
  const helper = ts.isCallExpression(origin) ? ownFunctionCalledBy(code, origin) : undefined;
  const returned = helper && returnsOf(helper)[0];
  return returned ? originOf(code, returned) : origin;
}
