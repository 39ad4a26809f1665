import { awkward, fc, outcomeOf, scenario, type World } from "@redbar/testkit/scenarios";
import { UnknownFrame } from "./src/given/unknown-frame.js";
import type { MessageFactory } from "./src/index.js";

type Code = typeof import("./src/index.js");

/** For each version and each of its headers, the rule that says what handling it does. */
const rules: Record<number, number>[] = [
  { 1: 2, 2: 4, 4: 3, 3: 6, 5: 6, 6: 6, 7: 6 },
  { 1: 2, 2: 4, 3: 3, 4: 5 },
];
const kinds = rules.flatMap((headers, index) =>
  Object.keys(headers).map((header) => ({ index, header: Number(header) })),
);

const byte = fc.oneof(fc.constantFrom(0, 255), fc.constantFrom(1, 127, 128), fc.nat(255));
const lifetime = fc.oneof(fc.constantFrom(30, 0), awkward.integer(0, 1e7));
const frames = (high: fc.Arbitrary<number>, low: fc.Arbitrary<number>) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom(...kinds),
      id: fc.tuple(high, low),
      payload: fc.oneof(
        { withCrossShrink: true },
        { arbitrary: fc.array(byte, { maxLength: 3 }), weight: 9 },
        fc.constant(Array(300).fill(7)),
      ),
      sender: awkward.text(),
      storage: fc.constantFrom("its own", "a part of a larger array", "a Buffer"),
    }),
    { minLength: 1, maxLength: 6 },
  );

/** A network may hand over any kind of `Uint8Array`. */
function frameOf(bytes: number[], storage: string): Uint8Array {
  if (storage === "a Buffer") return Buffer.from(bytes);
  return storage === "its own" ? Uint8Array.from(bytes) : Uint8Array.from([9, 9, ...bytes, 9]).subarray(2, -1);
}

function factoriesOf({ Version1Messages, Version2Messages }: Code, seconds: number, world: World): MessageFactory[] {
  const sessions = (name: string) => world.spy(name, { start() {}, deliver() {}, extend() {}, end() {} });
  return [
    new Version1Messages(sessions("sessions1"), seconds),
    new Version2Messages(sessions("sessions2"), seconds * 2),
  ];
}

/** `rule` replaces the rule of each frame's header. */
const handledAtOnce = (name: string, input: ReturnType<typeof frames>, rule?: number) =>
  scenario({
    name,
    input: fc.record({ lifetime, frames: input }),
    runs: 40,
    play(code: Code, { lifetime, frames }, world) {
      const factories = factoriesOf(code, lifetime, world);
      for (const { kind, id, payload, sender, storage } of frames) {
        if (storage !== "its own") world.note(`the next frame is ${storage}`);
        const ruleOfFrame = rule ?? rules[kind.index][kind.header];
        const frame = frameOf([kind.header, ...id, ...payload], storage);
        const { state, value: message } = outcomeOf(() => factories[kind.index].createFrom(frame, sender));
        world.compare(ruleOfFrame, "whether createFrom returned or threw", state);
        world.compare(1, "what the sessions heard while the message was created", world.heard());
        message?.handle();
        world.compare(ruleOfFrame, "what the sessions heard", world.heard());
      }
    },
  });

export default [
  handledAtOnce("frames of a few sessions are handled at once", frames(fc.constant(0), fc.constantFrom(1, 2))),
  handledAtOnce("frames of any session are handled at once", frames(byte, byte), 9),

  scenario({
    name: "messages wait in a queue while their frames are overwritten",
    input: fc.record({ lifetime, frames: frames(byte, byte) }),
    runs: 40,
    play(code: Code, { lifetime, frames }, world) {
      const factories = factoriesOf(code, lifetime, world);
      const queue = frames.map(({ kind, id, payload, sender, storage }) => {
        const frame = frameOf([kind.header, ...id, ...payload], storage);
        const message = factories[kind.index].createFrom(frame, sender);
        world.note(`the network overwrites that frame${storage === "its own" ? "" : `, which is ${storage}`}`);
        frame.fill(42);
        return message;
      });
      for (const message of queue) message.handle();
      world.compare(8, "what the sessions heard", world.heard());
    },
  }),

  scenario({
    name: "frames that are too short, or have another header",
    input: fc.array(
      fc.record({
        index: fc.nat(1),
        header: fc.oneof(
          fc.nat(9),
          fc.tuple(fc.nat(7), fc.constantFrom(8, 16, 32, 64, 128)).map(([known, other]) => known | other),
        ),
        length: fc.constantFrom(3, 3, 4, 2, 1, 0),
      }),
      { minLength: 1, maxLength: 20, size: "max" },
    ),
    runs: 40,
    play(code: Code, frames, world) {
      const factories = factoriesOf(code, 60, world);
      for (const { index, header, length } of frames) {
        const frame = Uint8Array.from([header, 0, 1, 2].slice(0, length));
        const { state, error } = outcomeOf(() => factories[index].createFrom(frame, "device"));
        world.compare(7, "whether createFrom returned or threw", state);
        world.compare(7, "whether it threw an UnknownFrame", error instanceof UnknownFrame);
        world.compare(1, "what the sessions heard while the message was created", world.heard());
      }
    },
  }),
];
