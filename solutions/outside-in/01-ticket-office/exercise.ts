import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "build",

  hints: [
    "The office only hands out a blank form and reads it back. In how many ways could a command treat that form?",
    "Write one spec helper that makes an office whose commands do whatever the test says. Then play a command that sells, one that gives up half-way, one that is slow and one that fails. A slow one starts with `await setImmediate()` from `node:timers/promises`, which takes no time.",
    "Write a small class that implements `ReservationInProgress` and has one more method, which turns it into a `Reservation`. In `reserve`, create one, give it to the factory with the request, `await` the command and return that method's result.",
  ],

  faults: [
    {
      story: "the factory was asked for one seat, whatever the traveller wanted",
      rule: 1,
      hint: "Your fake factory ignores the request. Would you notice if it were the wrong one?",
      edits: [
        {
          find: "reservationCommand(request, draft)",
          replace: "reservationCommand({ ...request, seatCount: 1 }, draft)",
        },
      ],
    },
    {
      story: "a refusal did not say which train it was about",
      rule: 2,
      hint: "There are two kinds of answer. Do you look at every field of both?",
      edits: [
        {
          find: "return { trainId: this.trainId,",
          replace: 'return { trainId: this.reservationId === null ? "" : this.trainId,',
        },
      ],
    },
    {
      story: "the office put the train's id in front of the reservation id",
      rule: 3,
      hint: "It checks that there is an id. Does anything check which?",
      edits: [
        {
          find: "this.reservationId = reservationId;",
          replace: "this.reservationId = `${this.trainId}-${reservationId}`;",
        },
      ],
    },
    {
      story: "the tickets came back in reverse order",
      rule: 4,
      hint: "How many tickets does it take to see an order?",
      edits: [{ find: "this.tickets.push(", replace: "this.tickets.unshift(" }],
    },
    {
      story: "a ticket added after the confirmation was lost",
      rule: 4,
      hint: "Your commands all work in the same order. Must they?",
      edits: [{ find: "this.tickets.push(", replace: "if (this.reservationId === null) this.tickets.push(" }],
    },
    {
      story: "a refusal came with the tickets of a command that had given up half-way",
      rule: 5,
      hint: "A command that does not confirm may still have done something.",
      edits: [{ find: "this.reservationId === null ? [] : this.tickets", replace: "this.tickets" }],
    },
    {
      story: "the answer was read before a slow command had finished",
      rule: 6,
      hint: "Your commands do all their work before their first `await`. A real one won't.",
      edits: [
        {
          find: "await command.execute(); return draft.toReservation();",
          replace:
            "const running = command.execute(); const answer = draft.toReservation(); await running; return answer;",
        },
      ],
    },
    {
      story: "a traveller got tickets from a command that confirmed and then failed",
      rule: 7,
      hint: "What if the command has filled in the reservation, and then can't save it?",
      edits: [
        {
          find: "await command.execute();",
          replace:
            "await command.execute().catch((error: unknown) => { if (draft.toReservation().reservationId === null) throw error; });",
        },
      ],
    },
    {
      story: "the office kept the current reservation in a field, so overlapping requests got the same answer",
      rule: 8,
      hint: "What if a second traveller comes while the first is still waiting?",
      edits: [
        {
          find: "export class TicketOffice {",
          replace: "export class TicketOffice { private current!: ReservationDraft;",
        },
        {
          find: "await command.execute(); return draft.",
          replace: "this.current = draft; await command.execute(); return this.current.",
        },
      ],
    },
  ],

  alternatives: [
    {
      name: "closure",
      differs:
        "copies the request, keeps the first of two confirmations and has no class for a reservation in progress",
    },
  ],

  design: { "no-stub-and-verify": { counted: ["reservationCommand"] } },
  smells: ["mock-only-roles"],
} satisfies Exercise;
