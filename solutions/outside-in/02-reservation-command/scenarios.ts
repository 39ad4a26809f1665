import { awkward, fc, scenario } from "@redbar/testkit/scenarios";
import type { Command, ReservationInProgress, Seat, SeatMap, Train } from "./src/index.js";

type Code = typeof import("./src/index.js");

const plan = fc.record({
  request: fc.record({
    trainId: fc.oneof(fc.constant("express"), awkward.phrase()),
    seatCount: fc.constantFrom(2, 2, 1, 500),
  }),
  trouble: fc.constantFrom("none", "none", "refusal", "unknown train", "pick", "reserve", "update", "update"),
  error: awkward.thrown(),
  takesMs: fc.constantFrom(0, 0, 10, 86_400_000),
  turn: fc.nat(3),
});
const ruleOf = { none: 3, refusal: 3, "unknown train": 5, pick: 6, reserve: 6, update: 4 };
const ids = ["id-1", "0", "", "ID 4", "$&"];

const pass = (milliseconds: number): Promise<void> | undefined =>
  milliseconds > 0 ? new Promise((resolve) => setTimeout(resolve, milliseconds)) : undefined;

export default [
  scenario({
    name: "several commands are created, and then executed in any order on a fleet that is slow or fails",
    input: fc.record({ plans: fc.array(plan, { minLength: 1, maxLength: 4 }), usesFactory: fc.boolean() }),
    runs: 110,
    async play(
      { ReservationCommand, ReservationCommandFactory, UnknownTrainError }: Code,
      { plans, usesFactory },
      world,
    ) {
      const heard: unknown[] = [];
      const usedIds: string[] = [];
      let [current, picks, drawn, isUpdating, hasFailed] = [0, 0, 0, false, false];
      /** A step fails once, so that trying it again would succeed. */
      const mayFail = (step: string): void => {
        if (plans[current].trouble !== step || hasFailed) return;
        hasFailed = true;
        throw plans[current].error;
      };
      const trains = plans.map((_, index) =>
        world.role(`train${index + 1}`, {
          reserve(seatCount: number, reservationId: string, reservation: ReservationInProgress) {
            heard.push({
              [`train${index + 1}.reserve`]: [seatCount, usesFactory ? "an id" : reservationId, reservation],
            });
            usedIds.push(reservationId);
            mayFail("reserve");
            if (plans[current].trouble !== "refusal") reservation.confirm("by the train");
          },
          toSeatMap: () => ({ trainId: plans[index].request.trainId, coaches: [] }),
        }),
      );
      const fleet = world.role("fleet", {
        async pick(trainId: string) {
          picks++;
          await pass(plans[current].takesMs);
          mayFail("pick");
          const { request, trouble } = plans[current];
          return trainId === request.trainId && trouble !== "unknown train" ? trains[current] : undefined;
        },
        async update(train: unknown) {
          heard.push({ "fleet.update": train });
          isUpdating = true;
          await pass(plans[current].takesMs);
          isUpdating = false;
          mayFail("update");
        },
      });

      const factory =
        usesFactory && new ReservationCommandFactory(fleet, world.role("ids", { next: () => ids[drawn++] }));
      const commands = plans.map(({ request }, index): Command => {
        const hear = (message: string): void => void heard.push({ [`reservation${index + 1}`]: message });
        const reservation = world.role(`reservation${index + 1}`, { addTicket: hear, confirm: hear });
        return factory
          ? factory.reservationCommand({ ...request }, reservation)
          : new ReservationCommand(fleet, { ...request }, ids[index], reservation);
      });
      await world.settle();
      world.compare(1, "the number of calls to the fleet and the reservations", picks + heard.length);

      for (current of [...plans.keys()].sort((one, other) => plans[one].turn - plans[other].turn)) {
        const { request, trouble, error } = plans[current];
        const rule = ruleOf[trouble];
        hasFailed = false;
        const [result] = await Promise.allSettled([commands[current].execute()]);
        world.check(4, "execute ends only when the update has", !isUpdating);
        await world.settle();
        const calls = heard.splice(0);
        const isUpdate = (call: unknown): boolean => "fleet.update" in (call as object);
        const toOthers = calls.filter((call) => !isUpdate(call));
        world.compare(
          rule > 4 ? rule : usesFactory && plans.length > 1 ? 7 : 2,
          "what the trains and reservations heard",
          toOthers,
        );
        world.compare(rule, "what the trains, the reservations and the fleet heard", calls);
        world.compare(rule, "the promise of execute", result.status);
        const reason: unknown = result.status === "rejected" && result.reason;
        if (trouble === "unknown train")
          world.check(
            5,
            "execute rejects with an UnknownTrainError for that train id",
            reason instanceof UnknownTrainError && reason.trainId === request.trainId,
          );
        else if (rule !== 3) world.check(rule, "execute rejects with the very error that happened", reason === error);
      }

      if (!usesFactory) return;
      const given = ids.slice(0, drawn);
      world.check(8, "each command has an id of its own", new Set(usedIds).size === usedIds.length);
      world.check(
        8,
        "each id is one that ids.next gave",
        usedIds.every((id) => given.includes(id)),
      );
      world.check(8, "no more ids are taken than there are commands", drawn <= plans.length);
    },
  }),

  scenario({
    name: "the very same request comes again, to a fleet that gives a new copy of the train at each pick",
    input: fc.integer({ min: 1, max: 3 }),
    examples: [3],
    runs: 2,
    async play({ ReservationCommandFactory }: Code, times, world) {
      const request = { trainId: "express", seatCount: 2 };
      const [reservedFor, stored]: [ReservationInProgress[], SeatMap[]] = [[], []];
      const copyOfTrain = (): Train => {
        const seats: Seat[] = [];
        return world.role("train", {
          reserve(_seatCount: number, reservationId: string, reservation: ReservationInProgress) {
            seats.push({ number: 1, reservationId });
            reservedFor.push(reservation);
          },
          toSeatMap: () => ({ trainId: request.trainId, coaches: [{ name: "A", seats }] }),
        });
      };
      const fleet = world.role("fleet", {
        pick: async () => copyOfTrain(),
        update: async (train: Train) => void stored.push(train.toSeatMap()),
      });
      let drawn = 0;
      const factory = new ReservationCommandFactory(fleet, world.role("ids", { next: () => ids[drawn++] }));

      for (let time = 1; time <= times; time++) {
        const reservation = world.role(`reservation${time}`, { addTicket() {}, confirm() {} });
        await factory.reservationCommand(request, reservation).execute();
        world.compare(time > 1 ? 7 : 2, "the reservations that a train was given", reservedFor.splice(0));
        world.compare(time > 1 ? 8 : 3, "the trains that the fleet was updated with", stored.splice(0));
      }
    },
  }),
];
