import { awkward, fc, outcomeOf, scenario, type World } from "@redbar/testkit/scenarios";
import type { Destination } from "./src/index.js";

type Code = typeof import("./src/index.js");

/** A few packets, so that the very same one, and an equal one, is often added again. */
const contents = [[1], [2], [1], [], [0], [255, 0, 0], Array<number>(2000).fill(7)];
const failure = fc.option(fc.record({ error: awkward.thrown() }), { freq: 2 });

function aDestination(world: World, name: string, send = (): void => {}): Destination {
  return world.spy(name, { send, close() {} });
}

export default [
  scenario({
    name: "packets are added and drained, and a drain may fail",
    input: fc.array(
      fc.record({
        added: fc.array(fc.nat(contents.length - 1), { maxLength: 4 }),
        failsAt: fc.constantFrom<"nothing" | "create" | number>("nothing", "nothing", "nothing", "create", 0, 1, 2),
        error: awkward.thrown(),
      }),
      { minLength: 1, maxLength: 6 },
    ),
    runs: 80,
    play({ BufferedSender }: Code, drains, world) {
      const packets = contents.map((bytes) => Uint8Array.from(bytes));
      let [drain] = drains;
      let [created, sent] = [0, 0];
      const send = (): void => {
        if (sent++ === drain.failsAt) throw drain.error;
      };
      const create = (): Destination => {
        if (drain.failsAt === "create") throw drain.error;
        return aDestination(world, `destination${++created}`, send);
      };
      const sender = new BufferedSender(world.spy("factory", { create }));

      // A drain shows what the one before it left behind, so that one's rule judges it.
      let [waiting, ruleOfSuccess] = [0, 2];
      drains.push({ added: [], failsAt: "nothing", error: undefined });
      for (drain of drains) {
        const { added, failsAt } = drain;
        for (const packet of added) sender.add(packets[packet]);
        world.compare(1, "the commands before the drain", world.heard());
        [waiting, sent] = [waiting + added.length, 0];
        const leaving = failsAt === "create" ? 0 : Math.min(waiting, failsAt === "nothing" ? waiting : failsAt);
        const fails = leaving < waiting;
        const rule = waiting === 0 ? 4 : !fails ? ruleOfSuccess : failsAt === "create" ? 6 : 5;

        const { state, error } = outcomeOf(() => sender.drain());
        world.compare(rule, "the commands", world.heard());
        world.compare(rule, "whether drain returned or threw", state);
        if (fails) world.check(rule, "drain throws the error that it met", error === drain.error);
        if (waiting > 0) ruleOfSuccess = fails ? rule : 3;
        waiting -= leaving;
      }
    },
  }),

  scenario({
    name: "two senders hold packets at once",
    input: fc.array(fc.nat(1), { minLength: 2, maxLength: 5 }),
    examples: [[0, 1]],
    runs: 3,
    play({ BufferedSender }: Code, turns, world) {
      const senders = ["destination", "otherDestination"].map(
        (name) => new BufferedSender({ create: () => aDestination(world, name) }),
      );
      for (const [number, which] of turns.entries()) senders[which].add(Uint8Array.of(number));
      for (const sender of senders) sender.drain();
      world.compare(2, "the commands", world.heard());
    },
  }),

  scenario({
    name: "a packet shares its memory with other bytes",
    input: fc.constantFrom("a part of a larger array", "a Buffer"),
    examples: ["a part of a larger array", "a Buffer"],
    runs: 1,
    play({ BufferedSender }: Code, storage, world) {
      const sender = new BufferedSender({ create: () => aDestination(world, "destination") });
      world.note(`the packet is ${storage}`);
      sender.add(storage === "a Buffer" ? Buffer.from([1, 2]) : Uint8Array.of(9, 1, 2, 9).subarray(1, 3));
      sender.drain();
      world.compare(2, "the commands", world.heard());
    },
  }),

  scenario({
    name: "many packets wait for one drain",
    input: fc.constantFrom(12, 1100),
    runs: 4,
    play({ BufferedSender }: Code, count, world) {
      const sender = new BufferedSender({ create: () => aDestination(world, "destination") });
      for (let number = 0; number < count; number++) sender.add(Uint8Array.of(number >> 8, number));
      sender.drain();
      world.compare(2, "the commands", world.heard());
    },
  }),

  scenario({
    name: "network destinations are created, and then used",
    input: fc.record({
      host: awkward.phrase(),
      port: awkward.integer(0, 65_535),
      failures: fc.array(failure, { minLength: 1, maxLength: 4 }),
    }),
    runs: 25,
    play({ NetworkDestinations }: Code, { host, port, failures }, world) {
      let attempt = 0;
      const connect = () => {
        if (failures[attempt]) throw failures[attempt]?.error;
        return world.spy(`connection${attempt + 1}`, { write() {}, end() {} });
      };
      const factory = new NetworkDestinations(world.spy("network", { connect }), host, port);
      world.compare(7, "the commands before create", world.heard());

      const destinations: (Destination | undefined)[] = [];
      for (; attempt < failures.length; attempt++) {
        const { state, value } = outcomeOf(() => factory.create());
        world.compare(7, "the commands", world.heard());
        world.compare(7, "whether create returned or threw", state);
        destinations.push(value);
      }
      for (const destination of destinations) {
        destination?.send(Uint8Array.of(1));
        destination?.close();
        world.compare(7, "the commands", world.heard());
      }
    },
  }),

  scenario({
    name: "a primary and a backup fail now and then",
    input: fc.array(fc.record({ primary: failure, backup: failure }), { minLength: 1, maxLength: 12, size: "max" }),
    runs: 40,
    play({ WithBackup }: Code, attempts, world) {
      let attempt = 0;
      const aFactory = (name: "primary" | "backup") =>
        world.spy(name, {
          create() {
            const failure = attempts[attempt][name];
            if (failure) throw failure.error;
            return aDestination(world, `${name}Destination${attempt + 1}`);
          },
        });
      const factory = new WithBackup(aFactory("primary"), aFactory("backup"));

      for (; attempt < attempts.length; attempt++) {
        const { primary, backup } = attempts[attempt];
        const { state, value: destination, error } = outcomeOf(() => factory.create());
        destination?.send(Uint8Array.of(1));
        destination?.close();
        const heard = world.heard();
        world.compare(
          9,
          "the calls to the primary",
          heard.filter(({ role }) => role === "primary"),
        );
        world.compare(8, "the commands", heard);
        world.compare(8, "whether create returned or threw", state);
        if (primary && backup) world.check(8, "create throws the backup's own error", error === backup.error);
      }
    },
  }),
];
