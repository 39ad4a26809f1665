import { awkward, fc, outcomeOf, scenario, type World } from "@redbar/testkit/scenarios";
import type { DumpDestination, Session } from "./src/index.js";

type Code = typeof import("./src/index.js");

const time = awkward.integer(-1e12, 4e12).map((milliseconds) => new Date(milliseconds));
const facts = fc.record({ owner: awkward.text(), target: awkward.text(), expiryTime: time });
const sometimes = fc.constantFrom(false, false, false, true);

/** A destination that writes down what it hears. */
function listener(world: World): { destination: DumpDestination; heard: unknown[] } {
  const heard: unknown[] = [];
  const destination = world.role("destination", {
    acceptOwner: (owner: string) => void heard.push({ owner }),
    acceptTarget: (target: string) => void heard.push({ target }),
    acceptExpiryTime: (expiryTime: Date) => void heard.push({ expiryTime: new Date(expiryTime) }),
    done: () => void heard.push("done"),
  });
  return { destination, heard };
}

export default [
  scenario({
    name: "basic and group sessions are dumped more than once",
    input: fc.array(
      fc.record({ facts, owners: fc.array(fc.oneof(awkward.key(), awkward.text()), { maxLength: 12, size: "max" }) }),
      { minLength: 1, maxLength: 2 },
    ),
    runs: 30,
    play({ BasicSession, GroupSession }: Code, plans, world) {
      const sessions = plans.flatMap(({ facts: { owner, target, expiryTime }, owners }) => [
        { rule: 1, session: new BasicSession(owner, target, expiryTime) },
        { rule: 6, session: new GroupSession(owners, target, expiryTime) },
      ]);
      const [first, second] = [listener(world), listener(world)];
      for (const { destination, heard } of [first, first, second])
        for (const { rule, session } of sessions) {
          session.dumpInto(destination);
          world.compare(rule, "what the destination heard", heard.splice(0));
        }
    },
  }),

  scenario({
    name: "two lists of sessions grow between their dumps",
    input: fc.array(
      fc.record({ list: fc.nat(1), adds: fc.array(fc.constantFrom("basic", "group", "other"), { maxLength: 6 }) }),
      { minLength: 1, maxLength: 4 },
    ),
    runs: 25,
    play({ BasicSession, GroupSession, Sessions }: Code, rounds, world) {
      const { destination, heard } = listener(world);
      let count = 0;
      const nextName = (): string => `user${20 - count++}`;
      const create = {
        basic: (): Session => new BasicSession("ann", "db1", new Date(count++ % 2 ? 0 : 4e12)),
        group: (): Session => new GroupSession([nextName(), "ann"], "db2", new Date(2e12)),
        other(): Session {
          const name = nextName();
          return world.role("session", { dumpInto: (into: DumpDestination) => into.acceptOwner(name) });
        },
      };
      const lists = [new Sessions(), new Sessions()];
      for (const { list, adds } of rounds) {
        for (const kind of adds) lists[list].add(create[kind]());
        lists[list].dumpInto(destination);
        world.compare(2, "what the destination heard", heard.splice(0));
      }
    },
  }),

  scenario({
    name: "two destinations of a kind hear sessions, and their devices sometimes fail",
    input: fc.record({
      kind: fc.constantFrom("screen", "network", "storage"),
      sessions: fc.array(fc.record({ facts, isRepeated: sometimes, fails: sometimes }), { minLength: 1, maxLength: 4 }),
    }),
    runs: 70,
    play({ NetworkDestination, ScreenDestination, StorageDestination }: Code, { kind, sessions }, world) {
      const received: unknown[] = [];
      let failsNext = false;
      const receive = (item: unknown): void => {
        received.push(item);
        if (!failsNext) return;
        failsNext = false;
        throw new Error("The device is out of order.");
      };
      const send = (message: string): void => receive([...new URLSearchParams(message)].sort());
      const { rule, create } = {
        screen: { rule: 3, create: () => new ScreenDestination(world.role("screen", { printLine: receive })) },
        network: { rule: 4, create: () => new NetworkDestination(world.role("connection", { send })) },
        storage: { rule: 5, create: () => new StorageDestination(world.role("table", { insert: receive })) },
      }[kind];
      const [destination, other] = [create(), create()];
      const startAnotherSession = (): void => {
        const { length } = received;
        other.acceptOwner("somebody else");
        received.length = length;
      };

      for (const { facts, fails } of sessions.flatMap((each) => (each.isRepeated ? [each, each] : [each]))) {
        const earlier = received.length;
        failsNext = fails;
        const outcome = outcomeOf(() => {
          destination.acceptOwner(facts.owner);
          destination.acceptTarget(facts.target);
          destination.acceptExpiryTime(facts.expiryTime);
          if (kind !== "screen") world.compare(rule, "what went out before done", received.slice(earlier));
          if (earlier === 0 && !fails) startAnotherSession();
          destination.done();
        });
        if (fails && kind === "screen") received.length = earlier;
        world.compare(rule, "what went out for this session", received.slice(earlier));
        if (!fails) world.compare(rule, "what the destination threw", outcome.error);
      }
      world.compare(rule, "all that went out", received);
    },
  }),
];
