import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "build",

  hints: [
    "For each rule, what is the smallest train on which breaking that rule, and no other, gives a different answer?",
    "Draw trains in which only one answer is right, or assert only what the rule says: the coach, or the number of tickets. Try each limit exactly on it and one seat over, and put the right coach between two wrong ones. Coaches of one or two seats are a handy way to keep the whole train under 70%.",
    "Give a `Coach` class the questions `staysWithinLimitWith(count)` and `hasRoomFor(count)`, and the command `reserve`. The train checks its own 70% first, then takes `coaches.find(first question) ?? coaches.find(second question)`. Replace a seat with a changed copy, so that the map you were given stays as it is.",
  ],

  faults: [
    {
      story: "the reservation was confirmed before it had its tickets",
      rule: 1,
      hint: "It checks what the reservation is told. Does anything check when?",
      edits: [
        {
          find: "for (const seat of chosen) reservation.addTicket(this.name, seat.number); reservation.confirm(reservationId);",
          replace:
            "reservation.confirm(reservationId); for (const seat of chosen) reservation.addTicket(this.name, seat.number);",
        },
      ],
    },
    {
      story: "a group got the seats next to the first free one, taken or not",
      rule: 1,
      hint: "In your trains the free seats are all in a row.",
      edits: [
        {
          find: "this.freeSeats().slice(0, seatCount)",
          replace: "this.seats.slice(this.seats.indexOf(this.freeSeats()[0])).slice(0, seatCount)",
        },
      ],
    },
    {
      story: "the train's limit was checked without the seats being asked for",
      rule: 2,
      hint: "What about a train that is under the limit now, and would not be afterwards?",
      edits: [
        {
          find: "!this.occupancy().staysWithinLimitWith(seatCount)",
          replace: "!this.occupancy().staysWithinLimitWith(0)",
        },
      ],
    },
    {
      story: "the train's limit was ignored as long as one coach stayed within its own",
      rule: 2,
      hint: "Can a train be too full while one of its coaches is empty?",
      edits: [
        {
          find: "!this.occupancy().staysWithinLimitWith(seatCount)",
          replace:
            "!this.occupancy().staysWithinLimitWith(seatCount) && !this.coaches.some((each) => each.staysWithinLimitWith(seatCount))",
        },
      ],
    },
    {
      story: "the percentage was rounded, so a train could be 70.4% full",
      rule: 2,
      hint: "In a small train, one seat more is many percent more. What about a larger one?",
      edits: [
        {
          find: "(this.reserved + seatCount) / this.capacity",
          replace: "Math.round((100 * (this.reserved + seatCount)) / this.capacity) / 100",
        },
      ],
    },
    {
      story: "only the first coach's reservations counted towards the train's limit",
      rule: 2,
      hint: "In your train that is too full, which coaches hold the reserved seats?",
      edits: [{ find: "this.reserved + other.reserved", replace: "this.reserved" }],
    },
    {
      story: "the first coach with room was chosen, though a later one would have stayed within 70%",
      rule: 3,
      hint: "Does the best coach ever come after one that only has room?",
      edits: [{ find: "this.coaches.find((candidate) => candidate.staysWithinLimitWith(seatCount)) ??", replace: "" }],
    },
    {
      story: "a coach that would be exactly 70% full was not preferred",
      rule: 3,
      hint: "The limit applies in two places. Have you tested exactly 70% in both?",
      edits: [
        {
          find: "candidate.staysWithinLimitWith(seatCount)",
          replace: "candidate.staysWithinLimitWith(seatCount + 0.01)",
        },
      ],
    },
    {
      story: "a group was refused because it would take a coach over 70%",
      rule: 4,
      hint: "One of the two limits is only a preference.",
      edits: [{ find: "?? this.coaches.find((candidate) => candidate.hasRoomFor(seatCount))", replace: "" }],
    },
    {
      story: "a coach's reserved seats were counted as room, so a group got too few tickets",
      rule: 5,
      hint: "A coach can be big enough and still not have room.",
      edits: [
        { find: "return this.freeSeats().length >= seatCount;", replace: "return this.seats.length >= seatCount;" },
      ],
    },
    {
      story: "a group that fitted in no coach was confirmed with no tickets",
      rule: 6,
      hint: "There are two reasons to refuse. What does the reservation hear in each case?",
      edits: [{ find: "coach?.reserve(", replace: "if (!coach) reservation.confirm(reservationId); coach?.reserve(" }],
    },
    {
      story: "earlier reservations in the coach were moved to the new id",
      rule: 7,
      hint: "It looks at the seats that changed. What about those that should not have?",
      edits: [{ find: "(chosen.includes(seat) ?", replace: "(chosen.includes(seat) || seat.reservationId !== null ?" }],
    },
    {
      story: "the train worked out how full it was only once",
      rule: 7,
      hint: "Does any train of yours get a second reservation?",
      edits: [
        {
          find: "private occupancy(): Occupancy { return",
          replace: "private known?: Occupancy; private occupancy(): Occupancy { return this.known ??=",
        },
      ],
    },
    {
      story: "the train wrote into the map that it was made from",
      rule: 8,
      hint: "Whoever made the train still holds its map.",
      edits: [{ find: "{ ...seat, reservationId }", replace: "Object.assign(seat, { reservationId })" }],
    },
  ],

  alternatives: [
    { name: "from-the-back", differs: "chooses the last coach that is good enough, and fills it from the back" },
  ],

  smells: ["mock-only-roles", "mock-only-peers"],
} satisfies Exercise;
