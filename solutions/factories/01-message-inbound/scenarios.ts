import { awkward, fc, outcomeOf, scenario } from "@redbar/testkit/scenarios";
import { InvalidMessage } from "./src/given/invalid-message.js";
import type { Frame } from "./src/index.js";

type Code = typeof import("./src/index.js");

const knownTypes = ["insert", "update", "delete"];
const unknownTypes = [
  "rename",
  "",
  "INSERT",
  "Delete",
  " update",
  "inserts",
  "del",
  "constructor",
  "toString",
  "__proto__",
];
const type = fc.oneof({ arbitrary: fc.constantFrom(...knownTypes), weight: 2 }, fc.constantFrom(...unknownTypes));
const text = fc.oneof({ arbitrary: awkward.phrase(), weight: 3 }, fc.constantFrom("", "", " ", "0", " A "));
const price = fc.oneof(fc.constantFrom(1, 0, -1, 0.001, 0.5, -0.5, 19.999, 3e9), fc.integer({ min: 1, max: 999 }));
const frame = fc.record({ id: fc.nat(2), type, code: text, name: text, price });

class Expired extends InvalidMessage {}

const lookAlike = Object.assign(new Error("no code"), { name: "InvalidMessage", reason: "no code" });
const otherError = fc.oneof(awkward.thrown(), fc.constant(lookAlike));

/** All the reasons that hold, of which any may be given. */
function reasonsAgainst({ type, code, name, price }: Frame): string[] {
  if (!knownTypes.includes(type)) return ["unknown type"];
  return [
    ...(code === "" ? ["no code"] : []),
    ...(type !== "delete" && price <= 0 ? ["bad price"] : []),
    ...(type === "insert" && name === "" ? ["no name"] : []),
  ];
}

export default [
  scenario({
    name: "frames of any type are handled, and their messages may fail",
    input: fc.array(
      fc.record({
        frame,
        ending: fc.constantFrom("applied", "applied", "invalid", "expired", "validate throws", "applyTo throws"),
        reason: text,
        error: otherError,
      }),
      { minLength: 1, maxLength: 5 },
    ),
    runs: 70,
    play({ MessageInbound }: Code, steps, world) {
      let [step] = steps;
      const createdFrom = new Set<string>();
      const createFrom = ({ id, type, code, name, price }: Frame) => {
        const { ending, reason, error } = step;
        createdFrom.add([id, type, code, name, price].join("|"));
        return world.spy(`message${steps.indexOf(step) + 1}`, {
          validate() {
            if (ending === "invalid") throw new InvalidMessage(reason);
            if (ending === "expired") throw new Expired(reason);
            if (ending === "validate throws") throw error;
          },
          applyTo() {
            if (ending === "applyTo throws") throw error;
          },
        });
      };
      const inbound = new MessageInbound(
        world.role("factory", { createFrom }),
        world.spy("prices", { insert() {}, reprice() {}, remove() {} }),
        world.spy("replies", { acknowledge() {}, reject() {} }),
      );

      for (step of steps) {
        const rule = { applied: 1, invalid: 2, expired: 2, "validate throws": 3, "applyTo throws": 3 }[step.ending];
        createdFrom.clear();
        const { state, error } = outcomeOf(() => inbound.handle(step.frame));
        world.compare(1, "the frames that the factory was given", [...createdFrom]);
        world.compare(rule, "the commands", world.heard());
        world.compare(rule, "whether handle returned or threw", state);
        if (rule === 3) world.check(3, "handle throws the message's own error", error === step.error);
      }
    },
  }),

  scenario({
    name: "several messages are created, and then each is validated and applied",
    input: fc.array(frame, { minLength: 1, maxLength: 8 }),
    runs: 100,
    play({ PriceMessages }: Code, frames, world) {
      const factory = new PriceMessages();
      const prices = world.spy("prices", { insert() {}, reprice() {}, remove() {} });
      const creations = frames.map((frame) => outcomeOf(() => factory.createFrom(frame)));

      for (const [index, frame] of frames.entries()) {
        const [ruleOfApplying, ruleOfValidating] = [
          [4, 6],
          [5, 6],
          [8, 8],
        ][knownTypes.indexOf(frame.type)] ?? [7, 7];
        const { state, value: message } = creations[index];
        world.compare(ruleOfApplying, "whether createFrom returned or threw", state);
        const reasons = reasonsAgainst(frame);
        const validation = outcomeOf(() => message!.validate());
        world.compare(ruleOfValidating, "whether validate returned or threw", validation.state);
        if (reasons.length > 0) {
          const isRight = validation.error instanceof InvalidMessage && reasons.includes(validation.error.reason);
          world.check(ruleOfValidating, `validate throws an InvalidMessage for "${reasons.join('" or "')}"`, isRight);
        } else {
          message!.applyTo(prices);
          world.compare(ruleOfApplying, "what the price list was told", world.heard());
        }
      }
    },
  }),
];
