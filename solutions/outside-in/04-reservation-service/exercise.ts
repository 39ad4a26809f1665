import type { Exercise } from "@redbar/testkit/exercise";

const ids = "{ next: randomUUID }";

export default {
  kind: "build",

  hints: [
    "Which of these rules need a socket or a file, and which need only an object? And which could be broken while every class is right?",
    "Call `endpoint.handle(aPostOf(…))` directly, with a table of bad bodies, and read `status` and `await response.json()`. Give `FileFleet` a real file. For `OneAtATime`, write an office that notes when each request starts and ends, with `await setImmediate()` from `node:timers/promises` in between. Only rules 11 and 12 need the running service.",
    "Answer with `Response.json(body, { status })`. `OneAtATime` keeps one promise, the end of its queue: `answer = end.then(() => office.reserve(request))`, and the new end is `Promise.allSettled([answer])`. The root is `serve(new ReservationEndpoint(new OneAtATime(new TicketOffice(…)), log), port)`, with `randomUUID` for ids. Stop each service in `onTestFinished`.",
  ],

  faults: [
    {
      story: "whatever else a traveller put in the body reached the office",
      rule: 1,
      hint: "Your travellers send just the fields that they should.",
      edits: [{ find: "? { trainId, seatCount } :", replace: "? (JSON.parse(body) as ReservationRequest) :" }],
    },
    {
      story: "a refusal was answered with 201 Created",
      rule: 2,
      hint: "The office has two kinds of answer.",
      edits: [{ find: "reservation.reservationId === null ? 409 : 201", replace: "201" }],
    },
    {
      story: "a traveller could ask for one and a half seats",
      rule: 3,
      hint: "Which numbers from 1 up are still no seat count?",
      edits: [{ find: "Number.isInteger(value)", replace: 'typeof value === "number"' }],
    },
    {
      story: "a seat count in quotes reached the office as a string",
      rule: 3,
      hint: "JSON does not know your types. What looks like a number and is none?",
      edits: [{ find: "Number.isInteger(value)", replace: "Number.isInteger(Number(value))" }],
    },
    {
      story: "a body that was not JSON made the endpoint throw",
      rule: 3,
      hint: "All your bad bodies can at least be parsed.",
      edits: [{ find: "} catch { return null; }", replace: "} catch (error) { throw error; }" }],
    },
    {
      story: "any path that began with /reservations sold seats",
      rule: 4,
      hint: "Try a wrong path that is nearly right.",
      edits: [
        {
          find: 'new URL(request.url).pathname !== "/reservations"',
          replace: '!new URL(request.url).pathname.startsWith("/reservations")',
        },
      ],
    },
    {
      story: "the traveller was shown the text of an internal error",
      rule: 5,
      hint: "It checks who learns of a failure. Does anything check who doesn't?",
      edits: [{ find: '"The reservation failed on our side. Try again later."', replace: "String(error)" }],
    },
    {
      story: "every mistyped train was logged as a failure",
      rule: 5,
      hint: "When should the log stay silent?",
      edits: [
        { find: "this.log.failed(error);", replace: "" },
        { find: "if (error instanceof", replace: "this.log.failed(error); if (error instanceof" },
      ],
    },
    {
      story: "problems were explained in plain text, which a client could not parse",
      rule: 6,
      hint: "There is more to an answer than its status.",
      edits: [{ find: "Response.json({ error },", replace: "new Response(error," }],
    },
    {
      story: "the fleet read its file once, and went on picking from that",
      rule: 7,
      hint: "Does any fleet of yours pick twice, with a change in between?",
      edits: [
        { find: "implements Fleet {", replace: "implements Fleet { private known?: ReturnType<typeof readFleetFile>;" },
        {
          find: "maps = await readFleetFile(this.file);",
          replace: "maps = await (this.known ??= readFleetFile(this.file));",
        },
        { find: "return writeFleetFile(", replace: "this.known = undefined; return writeFleetFile(" },
      ],
    },
    {
      story: "updating one train wiped the others from the file",
      rule: 8,
      hint: "How many trains are in the file that you update?",
      edits: [{ find: "writeFleetFile(this.file, after)", replace: "writeFleetFile(this.file, [changed])" }],
    },
    {
      story: "each train had its own queue, so two updates of the one file could overlap",
      rule: 9,
      hint: "Do your overlapping requests all want the same train?",
      edits: [
        {
          find: "private endOfQueue: Promise<unknown> = Promise.resolve();",
          replace: "private readonly ends = new Map<string, Promise<unknown>>();",
        },
        { find: "this.endOfQueue.then(", replace: "Promise.resolve(this.ends.get(request.trainId)).then(" },
        {
          find: "this.endOfQueue = Promise.allSettled([answer]);",
          replace: "this.ends.set(request.trainId, Promise.allSettled([answer]));",
        },
      ],
    },
    {
      story: "after one request failed, every later one failed with the same error",
      rule: 10,
      hint: "What happens to the request after the one that fails?",
      edits: [{ find: "Promise.allSettled([answer])", replace: "answer" }],
    },
    {
      story: "reservation ids were counted from 1 again after a restart",
      rule: 11,
      hint: "The seats must be remembered after a restart. What else must be?",
      edits: [
        { find: "const commands =", replace: "let count = 0; const commands =" },
        { find: ids, replace: "{ next: () => String(++count) }" },
      ],
    },
    {
      story: "the root left out the queue, so travellers who came at once got the same seat",
      rule: 12,
      hint: "Each class is right. Does anything check that the running service uses them all?",
      edits: [{ find: "new OneAtATime(new TicketOffice(commands))", replace: "new TicketOffice(commands)" }],
    },
  ],

  alternatives: [
    {
      name: "waiting-line",
      differs: "serves an idle office at once, moves an updated train to the front, and has other ids and wording",
      edits: [
        {
          find: "before.map((map) => (map.trainId === changed.trainId ? changed : map))",
          replace: "[changed, ...before.filter((map) => map.trainId !== changed.trainId)]",
        },
        { find: ids, replace: '{ next: () => `R${randomUUID().replaceAll("-", "").toUpperCase()}` }' },
        { find: "Response.json({ error },", replace: "Response.json({ error: `Sorry, that is a ${status}.` }," },
      ],
    },
  ],

  smells: ["mock-only-roles", "mock-only-peers"],
} satisfies Exercise;
