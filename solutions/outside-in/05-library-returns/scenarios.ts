import { awkward, fc, scenario } from "@redbar/testkit/scenarios";
import { amount, ann, bob, cem, dataWith, loan, openLibrary } from "./acceptance/library.js";
import type * as Edge from "./src/index.js";

const minutesADay = 24 * 60;
const after = (day: string, minutes: number): string => new Date(Date.parse(day) + minutes * 60_000).toISOString();

export default [
  scenario({
    name: "a book comes back, and is scanned twice",
    input: fc.record({
      id: awkward.word(),
      due: fc.constantFrom("2030-03-01", "2030-12-31", "2032-02-28", "2030-10-26"),
      days: awkward.integer(-40, 400, 25),
      minutes: awkward.integer(0, minutesADay - 1),
      owes: awkward.integer(0, 2000, 500),
    }),
    runs: 30,
    async play(edge: typeof Edge, { id, due, days, minutes, owes }, world) {
      const now = after(due, days * minutesADay + minutes);
      const library = openLibrary(edge, dataWith({ loans: [{ ...loan, id, due }], readers: [{ ...ann, owes }] }), due);
      library.clock.time = now;
      world.note(`the loan is due on ${due}, the reader owes ${owes}, and the clock moves on to ${now}`);

      world.compare(1, "the answer for another id", await library.desk.returnBook(`${id}?`));
      world.compare(3, "the answer", await library.desk.returnBook(id));
      world.compare(3, "the return date", library.data().loans[0]?.returned);
      world.compare(days > 25 ? 5 : 4, "what the reader owes", library.owed(ann.id));
      world.compare(6, "the recipients", library.recipients());
      const fee = (((library.owed(ann.id) ?? 0) - owes) / 100).toFixed(2);
      for (const text of library.textsTo(ann.email)) world.check(6, `the mail has ${fee}`, amount(fee).test(text));
      world.compare(7, "the data", library.data());
      world.compare(2, "the second answer", await library.desk.returnBook(id));
      world.compare(2, "the data and the recipients", [library.data(), library.recipients()]);
    },
  }),
  scenario({
    name: "several copies of a book come back",
    stage: 2,
    input: fc.record({
      book: awkward.word(),
      queue: fc.shuffledSubarray([ann.id, bob.id, cem.id]),
      copies: fc.integer({ min: 1, max: 3 }),
    }),
    runs: 20,
    async play(edge: typeof Edge, { book, queue, copies }, world) {
      const loans = Array.from({ length: copies }, (_, copy) => ({ ...loan, id: `l${copy}`, book }));
      const library = openLibrary(edge, dataWith({ loans, queues: { [book]: queue } }), "2030-03-01T10:00:00Z");
      world.note(`${copies} loans are of the book ${book}, whose queue is [${queue.join(", ")}]`);

      for (const [copy, { id }] of loans.entries()) {
        await library.desk.returnBook(id);
        const rule = copy < queue.length ? 8 : 9;
        world.compare(rule, "the recipients", library.recipients());
        world.compare(rule, "the queues", library.data().queues);
      }
      for (const text of [ann, bob, cem].flatMap(({ email }) => library.textsTo(email)))
        world.check(8, "the mail has the book's id", text.includes(book));
    },
  }),
];
