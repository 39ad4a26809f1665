import { awkward, fc, scenario } from "@redbar/testkit/scenarios";
import type { ReservationInProgress, ReservationRequest } from "./src/index.js";

type Code = typeof import("./src/index.js");

const ticket = fc.record({ coach: fc.constantFrom("B", "A", "b", "2", ""), seat: fc.constantFrom(7, 12, 0, 7) });
const sale = fc.record({
  request: fc.record({
    trainId: fc.oneof(fc.constant("express"), awkward.phrase()),
    seatCount: fc.constantFrom(2, 2, 1, 3, 500),
  }),
  /** The command adds the early tickets, may confirm, waits, may confirm, and adds the late ones. */
  early: fc.array(ticket, { maxLength: 3 }),
  late: fc.array(ticket, { maxLength: 2 }),
  confirms: fc.constantFrom("early", "late", "never"),
  reservationId: fc.oneof(awkward.phrase(), fc.constant("")),
  takesMs: fc.constantFrom(0, 0, 10, 86_400_000),
  fails: fc.constantFrom(false, false, false, true),
  error: awkward.thrown(),
});

export default [
  scenario({
    name: "an office serves requests whose commands are slow, refuse or fail",
    input: fc.record({
      sales: fc.array(sale, { minLength: 1, maxLength: 4 }),
      overlap: fc.boolean(),
      isSameRequest: fc.constantFrom(false, false, false, true),
    }),
    runs: 110,
    async play({ TicketOffice }: Code, { sales, overlap, isSameRequest }, world) {
      const requests: ReservationRequest[] = [];
      const [executions, finished] = [sales.map(() => 0), new Set<number>()];
      const execute = async (index: number, reservation: ReservationInProgress): Promise<void> => {
        const { early, late, reservationId, takesMs, fails, error } = sales[index];
        const confirms = early.length + late.length > 0 ? sales[index].confirms : "never";
        const tell = (when: string): void => {
          for (const { coach, seat } of when === "early" ? early : late) {
            world.note(`command ${index + 1} calls addTicket(${JSON.stringify(coach)}, ${seat})`);
            reservation.addTicket(coach, seat);
          }
          if (confirms !== when) return;
          world.note(`command ${index + 1} calls confirm(${JSON.stringify(reservationId)})`);
          reservation.confirm(reservationId);
        };
        executions[index]++;
        tell("early");
        if (takesMs > 0) {
          world.note(`command ${index + 1} waits for ${takesMs} ms`);
          await new Promise((resolve) => setTimeout(resolve, takesMs));
        }
        tell("late");
        finished.add(index);
        if (fails) throw error;
      };
      const office = new TicketOffice(
        world.role("commands", {
          reservationCommand(request: ReservationRequest, reservation: ReservationInProgress) {
            const index = Math.min(requests.push({ ...request }), sales.length) - 1;
            return world.role("command", { execute: () => execute(index, reservation) });
          },
        }),
      );

      const first = { ...sales[0].request };
      if (isSameRequest) world.note("each request is the very same object");
      const reserve = async (index: number) => {
        const [result] = await Promise.allSettled([
          office.reserve(isSameRequest ? first : { ...sales[index].request }),
        ]);
        return { result, hasWaited: finished.has(index) };
      };
      const endings = [];
      if (overlap) endings.push(...(await Promise.all(sales.map((_, index) => reserve(index)))));
      else for (const index of sales.keys()) endings.push(await reserve(index));

      world.compare(1, "the requests that the factory was given", requests);
      world.compare(1, "how often each command was executed", executions);
      for (const [index, { result, hasWaited }] of endings.entries()) {
        const { fails, error, confirms, takesMs } = sales[index];
        const answer = `answer ${index + 1}`;
        world.check(6, `${answer} comes only when its command has finished`, hasWaited);
        world.compare(fails ? 7 : 2, `the promise of ${answer}`, result.status);
        if (result.status === "rejected") {
          world.check(7, `${answer} rejects with the command's own error`, result.reason === error);
          continue;
        }
        // Shrinking takes away the overlap and the wait, unless the difference needs them.
        const ruleOr = (rule: number): number => (overlap && sales.length > 1 ? 8 : takesMs > 0 ? 6 : rule);
        const { trainId, reservationId, tickets } = result.value;
        world.compare(ruleOr(2), `the train id of ${answer}`, trainId);
        world.compare(ruleOr(confirms === "never" ? 5 : 3), `the reservation id of ${answer}`, reservationId);
        world.compare(ruleOr(confirms === "never" ? 5 : 4), `the tickets of ${answer}`, tickets);
      }
    },
  }),
];
