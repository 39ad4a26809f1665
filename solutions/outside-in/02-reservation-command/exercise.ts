import type { Exercise } from "@redbar/testkit/exercise";

const errorWording = "The name and the message of an `UnknownTrainError` are left open.";

export default {
  kind: "build",

  hints: [
    "The command makes three calls, and each can fail. What must the fleet have heard in each case? And what could a factory get wrong that shows only with the second command that it makes?",
    "`pick` is a query, so stub it. `reserve` and `update` are commands: put both in one `expectConversation(fleet, train, reservation)`. To specify the factory, execute what it makes and look at what the train is told.",
    "In `execute`: `await` the pick, throw if it is `undefined`, call `train.reserve`, then `await` the update. The factory is one `new`, with `this.ids.next()` among its arguments. In its spec, make two commands before you execute the first; in another test execute two and compare their ids.",
  ],

  faults: [
    {
      story: "creating a command already picked its train",
      rule: 1,
      hint: "What has the fleet heard before `execute`?",
      edits: [
        {
          find: "private readonly reservation: ReservationInProgress, ) {}",
          replace:
            "private readonly reservation: ReservationInProgress) { this.picked = Promise.resolve(fleet.pick(request.trainId)); this.picked.catch(() => undefined); } private readonly picked: ReturnType<Fleet['pick']>;",
        },
        { find: "await this.fleet.pick(trainId)", replace: "await this.picked" },
      ],
    },
    {
      story: "the command confirmed the reservation itself, so that a refusal got an id",
      rule: 2,
      hint: "The command holds three objects that it could talk to. Do you listen to all of them?",
      edits: [
        {
          find: "await this.fleet.update(train);",
          replace: "await this.fleet.update(train); this.reservation.confirm(this.reservationId);",
        },
      ],
    },
    {
      story: "the fleet was updated before the seats were reserved",
      rule: 3,
      hint: "It checks that the train and the fleet are each told. Does anything check who is first?",
      edits: [
        {
          find: "train.reserve(seatCount, this.reservationId, this.reservation); await this.fleet.update(train);",
          replace: "await this.fleet.update(train); train.reserve(seatCount, this.reservationId, this.reservation);",
        },
      ],
    },
    {
      story: "the command reported success while the update was still under way",
      rule: 4,
      hint: "How would the traveller learn that their seats were never saved?",
      edits: [
        {
          find: "await this.fleet.update(train);",
          replace: "Promise.resolve(this.fleet.update(train)).catch(() => undefined);",
        },
      ],
    },
    {
      story: "a failed update was tried again, and its error was lost",
      rule: 4,
      hint: "Your fleet fails always or never. What if it fails only once?",
      edits: [
        {
          find: "await this.fleet.update(train);",
          replace: "await Promise.resolve(this.fleet.update(train)).catch(() => this.fleet.update(train));",
        },
      ],
    },
    {
      story: "an unknown train looked like a full one",
      rule: 5,
      hint: "What if the traveller mistypes?",
      edits: [{ find: "throw new UnknownTrainError(trainId);", replace: "return;" }],
    },
    {
      story: "the error for an unknown train named the reservation instead",
      rule: 5,
      hint: "It checks the kind of error. What else does the error promise?",
      edits: [{ find: "new UnknownTrainError(trainId)", replace: "new UnknownTrainError(this.reservationId)" }],
    },
    {
      story: "a fleet that could not be read was reported as an unknown train",
      rule: 6,
      hint: "A query can find nothing. What else can go wrong with it?",
      edits: [
        {
          find: "await this.fleet.pick(trainId)",
          replace: "await Promise.resolve(this.fleet.pick(trainId)).catch(() => undefined)",
        },
      ],
    },
    {
      story: "a train that had thrown half-way was still saved",
      rule: 6,
      hint: "Your trains never fail. What should the fleet hear when one does?",
      edits: [
        {
          find: "train.reserve(seatCount, this.reservationId, this.reservation); await this.fleet.update(train);",
          replace:
            "try { train.reserve(seatCount, this.reservationId, this.reservation); } finally { await this.fleet.update(train); }",
        },
      ],
    },
    {
      story: "the factory kept the latest request in a field, which all its commands shared",
      rule: 7,
      hint: "What if the factory makes a second command before the first is executed?",
      edits: [
        {
          find: "implements CommandFactory {",
          replace: 'implements CommandFactory { private readonly latest = { trainId: "", seatCount: 0 };',
        },
        { find: "(this.fleet, request,", replace: "(this.fleet, Object.assign(this.latest, request)," },
      ],
    },
    {
      story: "every reservation got the same id",
      rule: 8,
      hint: "How many commands does one factory make in your spec?",
      edits: [
        { find: "implements CommandFactory {", replace: "implements CommandFactory { private id?: string;" },
        { find: "this.ids.next()", replace: "(this.id ??= this.ids.next())" },
      ],
    },
  ],

  alternatives: [
    {
      name: "late-id",
      differs: "returns a command of another class, which takes its id when executed, and words its error differently",
      edits: [{ find: "`There is no train ${trainId}.`", replace: '"Unknown train"' }],
    },
    {
      name: "asks-twice",
      differs: "asks the fleet whether the train exists, and then asks for it",
      edits: [
        {
          find: "const train = await this.fleet.pick(trainId);",
          replace: "const train = (await this.fleet.pick(trainId)) && (await this.fleet.pick(trainId));",
        },
      ],
    },
  ],

  design: { "no-stub-and-verify": { counted: ["next"] } },
  excused: [
    { operator: "StringLiteral", code: '"UnknownTrainError"', reason: errorWording },
    { operator: "StringLiteral", code: "`There is no train", reason: errorWording },
  ],
  smells: ["no-stub-and-verify", "no-private-access"],
} satisfies Exercise;
