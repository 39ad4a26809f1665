import type { OpenExercise } from "@redbar/testkit/exercise";

export default {
  kind: "design",

  hints: [
    "Who knows what a stay costs? Who knows how a car is let out? Neither needs the other's data.",
    "Turn the entry into an object as soon as you have looked it up, and tell that object what the driver wants. An unknown code can become such an object too.",
    "You need three kinds of code. One turns a code into a ticket. A ticket works out its price, and tells it to something that is passed in. That something shows the price, or takes the money and opens the barrier, and then lets the ticket know that the car has left.",
  ],

  stages: {
    2: {
      hints: [
        "A pass gets the same messages as an hourly ticket, and reacts in its own way. Which one place must know that both exist?",
        "If your exit removes the ticket from the register, move that to the ticket first. The exit only says that the car has left.",
      ],
    },
    3: {
      hints: [
        "Is a ticket with electricity a new kind of ticket, or any ticket with something around it?",
        "Wrap the ticket. Pass the message on, but put yourself between the ticket and whoever hears its price. Add the surcharge on the way.",
      ],
    },
  },

  earlier: {
    2: [
      {
        find: 'import { WithCharging } from "./tickets/with-charging.js";',
        replace: "",
        file: "src/registered-tickets.ts",
      },
      { find: "new WithCharging(this.ticketFor(code, … resetMeter(code));", replace: "this.ticketFor(code, entry);" },
    ],
    1: [
      { find: 'import { SeasonPass } from "./tickets/season-pass.js";', replace: "" },
      { find: 'if (entry.kind === "season") … this.clock);', replace: "" },
    ],
  },

  alternatives: [
    {
      name: "two-messages",
      differs: "changes the register before it opens the barrier, and resets the meter of passes only",
      shares: ["spec/car-park.spec.ts", "spec/devices.ts"],
      earlier: {
        2: [
          { find: "parking + electricity(entry)", replace: "parking" },
          { find: "priced(electricity(entry), … resetMeter(code), site)", replace: "priced(0, () => {}, site)" },
          { find: "function electricity( … 40; }", replace: "" },
          { find: "seasonPass(code, entry", replace: "seasonPass(entry" },
          { find: "seasonPass(code: string, entry", replace: "seasonPass(entry" },
        ],
        1: [
          { find: 'if (entry.kind === "season") … site);', replace: "" },
          { find: "function seasonPass( … () => {}, site); }", replace: "" },
        ],
      },
    },
  ],

  naive: {
    differs: "reads the entry, and decides everything in the two methods of the edge",
    earlier: {
      1: [
        {
          find: 'if (entry.kind === "season") { if (clock.now() >= entry.time) return display.showProblem("expired"); return display.showPrice(0); }',
          replace: "",
        },
        { find: 'if (entry.kind === "season") { … return barrier.open(); }', replace: "" },
      ],
    },
  },

  wrong: [
    {
      name: "one-function",
      dodges: "does it all in one function, with tests at the edge only",
      refusedBy: "clean",
      from: "naive",
    },
    {
      name: "kind-flag",
      dodges: "has a class for each kind, but asks which kind it has",
      refusedBy: "clean",
      stages: [2],
      edits: [
        {
          find: 'import type { Checkpoint, Ticket } from "./ticket.js";',
          replace:
            'import type { Checkpoint, Ticket } from "./ticket.js";\nimport { SeasonPass } from "./tickets/season-pass.js";',
          file: "src/scanners.ts",
        },
        {
          find: "this.tickets.withCode(code).presentAt(this.exit);",
          replace: `const ticket = this.tickets.withCode(code);
    if (ticket instanceof SeasonPass) return ticket.presentAt(this.exit);
    ticket.presentAt(this.exit);`,
        },
      ],
    },
  ],

  design: { "tell-dont-ask": true, "no-type-switch": true, "too-many-peers": { max: 4 } },
  unitTests: true,
} satisfies OpenExercise;
