import { awkward, fc, type Outcome, scenario, type World } from "@redbar/testkit/scenarios";
import { FakeConnection, type Turn } from "./scenarios/fake-connection.js";
import { SmtpRefusal, UnsafeHeader } from "./src/given/errors.js";
import type { Encoding, Mail } from "./src/index.js";

type Code = typeof import("./src/index.js");
type Delivery = typeof delivery extends fc.Arbitrary<infer Value> ? Value : never;

const address = fc.constantFrom("bob", "ann", "Ann", "a+b", "$&", "2").map((name) => `${name}@Example.com`);
const bodyLine = fc.constantFrom("a", "", ".", "..", ".b", "b.", " .", "b ", "$&", "QUIT");
const mail: fc.Arbitrary<Mail> = fc.record({
  from: address,
  to: fc.array(address, { minLength: 1, maxLength: 4 }),
  subject: fc.oneof(awkward.word(), fc.constantFrom("", "a\tb", "a\\nb", "a\u2028b", "Zażółć gęślą ".repeat(6))),
  date: fc.constant(new Date("2030-01-02T03:04:05Z")),
  text: fc.array(bodyLine, { maxLength: 5 }).map((lines) => lines.join("\r\n")),
});
/** What follows the code on each line of a reply. */
const replyTexts = fc.constantFrom(
  [" OK"],
  [""],
  [" "],
  ["-One", " Two"],
  ["-", "- 250 a-b ", "-", ""],
  [" - 550 not-for-you "],
  [...Array<string>(12).fill("-PIPELINING"), " 8BITMIME"],
);
const delivery = fc.record({
  mail,
  replies: fc.array(replyTexts, { minLength: 1, maxLength: 3 }),
  lastDigits: fc.constantFrom("50", "50", "51", "52", "20", "54", "00", "99"),
  trouble: fc.constantFrom("none", "none", "none", "refusal", "refusal", "refusal", "loss", "half a reply", "slow"),
  /** Which turn has the trouble, counted back from the last. */
  at: fc.nat(8),
  refusal: fc.constantFrom("550", "421", "451", "452", "502", "554", "150", "other good code"),
  quit: fc.constantFrom("221 Bye", "221 Bye", "221-Bye", "500 No", "lost"),
});

/** The second makes dots of its own, and the third hides those of the text. */
const encodings: Encoding[] = [
  { name: "7bit", encode: (text) => text },
  { name: "x-dots", encode: (text) => text.replaceAll("a", ".") },
  { name: "x-brackets", encode: (text) => `(${text.replaceAll(".", "=2E")})` },
];

function connectionFor(
  { mail, replies, lastDigits, trouble, at, refusal, quit }: Delivery,
  loss: Error,
): FakeConnection {
  const firstDigits = ["2", "2", "2", ...mail.to.map(() => "2"), "3", "2"];
  const troubled = firstDigits.length - 1 - (at % firstDigits.length);
  const turns = firstDigits.map((digit, index): Turn => {
    const reply = (code: string): string[] => replies[index % replies.length].map((text) => code + text);
    const lines = reply(digit === "3" && lastDigits === "50" ? "354" : digit + lastDigits);
    if (index !== troubled || trouble === "none") return { lines };
    if (trouble === "slow") return { lines, isSlow: true };
    if (trouble === "loss") return { lines: [], loss };
    if (trouble === "half a reply") return { lines: [`${digit}50-And`], loss };
    return { lines: reply(refusal !== "other good code" ? refusal : digit === "2" ? "354" : "250") };
  });
  const farewell = quit.endsWith("-Bye") ? [quit, "221 Now"] : [quit];
  return new FakeConnection(turns, quit === "lost" ? { lines: [], loss: new Error("Hung up.") } : { lines: farewell });
}

const endOf = (work: () => Promise<void>): Promise<Outcome<void>> =>
  new Promise<void>((resolve) => resolve(work())).then(
    () => ({ state: "returned" }),
    (error: unknown) => ({ state: "threw", error }),
  );

function judge(world: World, plan: Delivery, connection: FakeConnection, ending: unknown, closes: number): void {
  const { commands, message, hasInterrupted, hasWaitedInVain, unread } = connection;
  const troubleRule = { refusal: 5, loss: 7, "half a reply": 7, slow: 2, none: undefined }[plan.trouble];
  const hasUnusualCodes = plan.lastDigits !== "50";
  world.check(2, "the client reads the whole of a reply before it writes", !hasInterrupted);
  world.check(2, "the client does not wait for more after the last line of a reply", !hasWaitedInVain);
  world.compare(troubleRule ?? (hasUnusualCodes ? 5 : 1), "the commands that the server got", commands);
  const hasDots = /^[.a]/m.test(plan.mail.text);
  world.compare(hasDots ? 4 : 3, "the lines of the message", message);
  world.compare(troubleRule ?? (plan.quit === "221 Bye" ? 1 : 6), "how deliver ended", ending);
  world.compare(6, "the lines that the client left unread", unread);
  world.compare(8, "how often the connection was closed before deliver settled", closes);
}

export default [
  scenario({
    name: "one client delivers several mails, to a server that sometimes refuses or fails",
    input: fc.record({
      name: fc.constantFrom("shop", "Shop.example.com", "$&"),
      encoding: fc.constantFrom(0, 0, 1, 2),
      deliveries: fc.array(delivery, { minLength: 1, maxLength: 3 }),
      isSideBySide: fc.constantFrom(false, false, false, true),
    }),
    runs: 110,
    async play({ SmtpClient }: Code, { name, encoding, deliveries, isSideBySide }, world) {
      const loss = new Error("Connection reset.");
      const connections = deliveries.map((plan) => connectionFor(plan, loss));
      let connects = 0;
      const server = world.role("server", {
        connect: async () => world.role("connection", connections[connects++] ?? connectionFor(deliveries[0], loss)),
      });
      const client = new SmtpClient(name, server, encodings[encoding]);
      const deliver = async (plan: Delivery, index: number): Promise<() => void> => {
        const { state, error } = await endOf(() => client.deliver(plan.mail));
        const connection = connections[index];
        const closesInTime = connection.closes;
        const refusal = error instanceof SmtpRefusal && { code: error.code, lines: error.lines };
        const ending =
          state === "returned" ? "it resolved" : refusal || (error === loss ? "the connection's error" : error);
        return () => judge(world, plan, connection, ending, closesInTime);
      };

      if (isSideBySide) {
        world.note("no delivery waits for the one before it");
        for (const report of await Promise.all(deliveries.map(deliver))) report();
      } else for (const [index, plan] of deliveries.entries()) (await deliver(plan, index))();
      world.compare(1, "the number of connections", connects);
    },
  }),

  scenario({
    name: "a value holds a line break",
    input: fc.record({
      mail,
      field: fc.constantFrom("from", "to", "subject"),
      recipient: fc.nat(3),
      lineBreak: fc.constantFrom("\n", "\r", "\r\n", "\r\n "),
      place: fc.constantFrom(0, 1, Infinity),
    }),
    runs: 30,
    async play({ SmtpClient }: Code, { mail, field, recipient, lineBreak, place }, world) {
      const broken = (text: string): string => text.slice(0, place) + lineBreak + text.slice(place);
      const to = mail.to.map((each, index) => (index === recipient % mail.to.length ? broken(each) : each));
      const unsafe = { ...mail, [field]: field === "to" ? to : broken(mail[field]) };
      let connects = 0;
      const server = world.role("server", { connect: () => (connects++, Promise.reject(new Error("Refused."))) });
      const client = new SmtpClient("shop", server, encodings[0]);
      for (let tries = 0; tries < 2; tries++) {
        const error = await client.deliver(unsafe).catch((failure: unknown) => failure);
        world.compare(9, "the number of connections", connects);
        world.check(9, "deliver rejects with an UnsafeHeader", error instanceof UnsafeHeader);
      }
    },
  }),

  scenario({
    name: "connecting or encoding fails",
    input: fc.record({ plan: delivery, fails: fc.constantFrom("connect", "encode") }),
    runs: 6,
    async play({ SmtpClient }: Code, { plan, fails }, world) {
      const failure = new Error(`${fails} failed.`);
      const connection = connectionFor({ ...plan, trouble: "none" }, failure);
      let connects = 0;
      const server = world.role("server", {
        connect: () => (connects++, fails === "connect" ? Promise.reject(failure) : Promise.resolve(connection)),
      });
      const encoding = world.role("encoding", {
        name: "7bit",
        encode(text: string) {
          if (fails === "encode") throw failure;
          return text;
        },
      });
      const { error } = await endOf(() => new SmtpClient("shop", server, encoding).deliver(plan.mail));
      if (fails === "encode")
        return world.check(8, "a connection that was opened is closed once", connection.closes === connects);
      world.compare(1, "how often the client tried to connect", connects);
      world.check(7, "deliver rejects with the server's own error", error === failure);
    },
  }),
];
