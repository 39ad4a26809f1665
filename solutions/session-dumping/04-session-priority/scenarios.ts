import { awkward, fc, outcomeOf, scenario, type World } from "@redbar/testkit/scenarios";
import type { DumpDestination, Priority, Session } from "./src/index.js";

type Code = typeof import("./src/index.js");

interface Facts {
  owner: string;
  target: string;
  expiryTime: Date;
  priority: Priority | undefined;
  order: number[];
}

const facts: fc.Arbitrary<Facts> = fc.record({
  owner: awkward.text(),
  target: awkward.text(),
  expiryTime: awkward.integer(-1e12, 4e12).map((milliseconds) => new Date(milliseconds)),
  priority: fc.constantFrom(undefined, "low", "normal", "high"),
  order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
});

function dump({ owner, target, expiryTime, priority, order }: Facts, destination: DumpDestination): void {
  const messages = [
    () => destination.acceptOwner(owner),
    () => destination.acceptTarget(target),
    () => destination.acceptExpiryTime(expiryTime),
    () => priority && destination.acceptPriority(priority),
  ];
  for (const index of order) messages[index]();
  destination.done();
}

/** What a session tells: a sorted list for each `done`, since the order of facts is open, and then any rest. */
function toldBy(session: Session, world: World): string[][] {
  const told: string[][] = [[]];
  const hear = (fact: string): void => void told[told.length - 1].push(fact);
  session.dumpInto(
    world.role("destination", {
      acceptOwner: (owner: string) => hear(`owner ${owner}`),
      acceptTarget: (target: string) => hear(`target ${target}`),
      acceptExpiryTime: (time: Date) => hear(`expiry time ${time.toISOString()}`),
      acceptPriority: (priority: Priority) => hear(`priority ${priority}`),
      done: () => void told.push([]),
    }),
  );
  return told.map((each) => each.sort());
}

export default [
  scenario({
    name: "a basic session is dumped twice",
    input: facts,
    runs: 25,
    play({ BasicSession }: Code, { owner, target, expiryTime, priority }, world) {
      const session = new BasicSession(owner, target, expiryTime, priority);
      new BasicSession("bob", "db2", new Date(0), "high");
      for (let dumps = 0; dumps < 2; dumps++)
        world.compare(priority ? 1 : 2, "the facts told, split at each done", toldBy(session, world));
    },
  }),

  scenario({
    name: "a session that tells of any number of people is escalated",
    input: fc.record({ people: fc.array(facts, { maxLength: 3 }), isEscalatedTwice: fc.boolean() }),
    runs: 40,
    play({ EscalatedSession }: Code, { people, isEscalatedTwice }, world) {
      let dumps = 0;
      const wrapped = world.role("wrapped", {
        dumpInto(destination: DumpDestination) {
          dumps++;
          for (const each of people) dump(each, destination);
        },
      });
      const once = new EscalatedSession(wrapped);
      for (const session of [once, isEscalatedTwice ? new EscalatedSession(once) : once]) {
        world.compare(3, "the facts told, split at each done", toldBy(session, world));
        world.compare(3, "how often the wrapped session was dumped", dumps);
      }
    },
  }),

  scenario({
    name: "sessions of all priorities reach each destination, whose device sometimes fails",
    input: fc.array(fc.record({ facts, times: fc.constantFrom(1, 1, 2), fails: fc.boolean() }), {
      minLength: 1,
      maxLength: 4,
    }),
    runs: 40,
    play({ networkDestination, screenDestination, storageDestination }: Code, sessions, world) {
      const received: unknown[] = [];
      let failsNow = false;
      const receive = (item: unknown): void => {
        if (failsNow) throw new Error("The device is out of order.");
        received.push(item);
      };
      const destinations = [
        { rule: 4, create: () => screenDestination(world.role("screen", { printLine: receive })) },
        { rule: 5, create: () => networkDestination(world.role("connection", { send: receive })) },
        { rule: 6, create: () => storageDestination(world.role("table", { insert: receive })) },
      ];
      for (const { rule, create } of destinations) {
        const destination = create();
        world.quietly(() => create().acceptPriority("high"));
        for (const { facts, times, fails } of sessions) {
          failsNow = fails;
          if (fails) outcomeOf(() => dump({ ...facts, priority: "high" }, destination));
          failsNow = false;
          for (let dumps = 0; dumps < times; dumps++) dump(facts, destination);
          world.compare(facts.priority ? rule : 7, "what went out", received.splice(0));
        }
      }
    },
  }),
];
