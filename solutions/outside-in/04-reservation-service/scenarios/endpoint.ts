import { fc, outcomeOf, scenario } from "@redbar/testkit/scenarios";
import { UnknownTrainError } from "../src/given/unknown-train-error.js";
import type { Reservation, ReservationRequest } from "../src/index.js";

type Code = typeof import("../src/index.js");

interface Asking {
  /** The rule that decides what happens to this request. */
  rule: number;
  method: string;
  path: string;
  body: string;
}

interface Exchange {
  asking: Asking;
  contentType: string;
  outcome: "reservation" | "refusal" | "unknown train" | "failure";
  reservationId: string;
  failure: unknown;
  takesMs: number;
  times: number;
}

const SECRET = "password of the disk";

const bodyOf = (id: string, count: string, more = ""): string => `{"trainId": ${id}, "seatCount": ${count}${more}}`;
const usual: Asking = { rule: 1, method: "POST", path: "/reservations", body: bodyOf('"a"', "2") };
const goodBodies = [
  ...["1", "2.0", "1e2", "4294967297"].map((count) => bodyOf('"a"', count)),
  ...[" ", " A ", "0", "Ż/$&", "constructor", "x".repeat(300)].map((id) => bodyOf(`"${id}"`, "2")),
  bodyOf('"a"', "2", ', "discount": 50, "reservationId": "mine"'),
];
const badBodies = [
  ...["", "two seats", "{", "null", "7", '"a"', "[]", "{}", '["a", 2]', '{"trainId": "a"}', '{"seatCount": 2}'],
  ...['""', "7", "null", "true", '["a"]', '{"length": 1}'].map((id) => bodyOf(id, "2")),
  ...["0", "-0", "-1", "0.5", "1.5", "2.000001", "1e999", '"2"', "true", "null", "[2]"].map((count) =>
    bodyOf('"a"', count),
  ),
];
const otherPaths = [
  "/",
  "/reservations/",
  "/reservations/1",
  "/reservations2",
  "/a/reservations",
  "/Reservations",
  "/?to=/reservations",
];

const goodRequests = [
  usual,
  { ...usual, path: "/reservations?from=web" },
  ...goodBodies.map((body) => ({ ...usual, body })),
];
const badRequests = [
  ...badBodies.map((body) => ({ ...usual, rule: 3, body })),
  ...otherPaths.map((path) => ({ ...usual, rule: 4, path })),
  ...["GET", "PUT", "DELETE", "PATCH", "OPTIONS"].map((method) => ({ ...usual, rule: 4, method })),
  { rule: 4, method: "GET", path: "/", body: "" },
  { ...usual, rule: 4, method: "PUT", body: "{" },
  { ...usual, rule: 4, path: "/", body: "{" },
];
const failures: unknown[] = [
  ...[Error, SyntaxError, TypeError, RangeError].map((Kind) => new Kind(SECRET)),
  Object.assign(new Error(`Unknown train? ${SECRET}`), { trainId: "a", status: 404, code: "ENOENT" }),
  ...[SECRET, undefined, null],
];

const plain: Exchange = {
  asking: usual,
  contentType: "application/json",
  outcome: "reservation",
  reservationId: "id-1",
  failure: failures[0],
  takesMs: 0,
  times: 1,
};
const exchange: fc.Arbitrary<Exchange> = fc.record({
  asking: fc.oneof({ arbitrary: fc.constantFrom(...goodRequests), weight: 3 }, fc.constantFrom(...badRequests)),
  contentType: fc.constantFrom("application/json", "application/x-www-form-urlencoded"),
  outcome: fc.constantFrom("reservation", "refusal", "unknown train", "failure"),
  reservationId: fc.constantFrom("id-1", "0", ""),
  failure: fc.constantFrom(...failures),
  takesMs: fc.constantFrom(0, 0, 0, 3_600_000),
  times: fc.constantFrom(1, 1, 2),
});

export const endpoint = scenario({
  name: "an endpoint gets good and bad requests, for an office that sometimes fails",
  input: fc.array(exchange, { minLength: 1, maxLength: 5 }),
  examples: [
    ...[...goodRequests, ...badRequests].map((asking) => [{ ...plain, asking }]),
    ...failures.map((failure): Exchange[] => [{ ...plain, outcome: "failure", failure }]),
  ],
  runs: 30,
  async play({ ReservationEndpoint }: Code, exchanges, world) {
    const [asked, logged]: [ReservationRequest[], unknown[]] = [[], []];
    let current = exchanges[0];
    const office = world.role("office", {
      async reserve(request: ReservationRequest): Promise<Reservation> {
        const { outcome, reservationId, failure, takesMs } = current;
        asked.push({ ...request });
        if (takesMs > 0) await new Promise((resolve) => setTimeout(resolve, takesMs));
        if (outcome === "unknown train") throw new UnknownTrainError(request.trainId);
        if (outcome === "failure") throw failure;
        if (outcome === "refusal") return { trainId: request.trainId, reservationId: null, tickets: [] };
        const tickets = [12, 0].map((seatNumber) => ({ coach: "Ż", seatNumber }));
        return { trainId: request.trainId, reservationId, tickets };
      },
    });
    const log = world.role("log", { failed: (error: unknown) => void logged.push(error) });
    const handler = new ReservationEndpoint(office, log);

    for (current of exchanges.flatMap((each) => Array<typeof each>(each.times).fill(each))) {
      const { rule, method, path, body } = current.asking;
      world.note(`handle ${method} ${path} ${method === "GET" ? "" : body}`);
      const headers = { "content-type": current.contentType };
      const request = new Request(`http://127.0.0.1${path}`, { method, headers, body: method === "GET" ? null : body });
      const [result] = await Promise.allSettled([world.quietly(() => handler.handle(request))]);
      const response = result.status === "fulfilled" ? result.value : undefined;
      const text = (await response?.text()) ?? "";
      const json = outcomeOf(() => JSON.parse(text) as { error?: unknown } | null).value;

      const isAnswer = rule === 1 && (current.outcome === "reservation" || current.outcome === "refusal");
      world.compare(rule, "what the office was asked", asked.splice(0));
      world.compare(isAnswer ? 2 : rule === 1 ? 5 : rule, "the status", response?.status ?? "handle rejects");
      if (response?.status === 405) world.compare(4, "the Allow header", response.headers.get("allow"));
      if (isAnswer) world.compare(2, "the body", json);
      else
        world.check(6, "the body is JSON whose error is a text", typeof json?.error === "string" && json.error !== "");
      world.check(5, "the traveller is not told the error", !text.includes(SECRET));
      if (rule !== 1) logged.length = 0;
      const isOwn = logged.splice(0).map((error) => error === current.failure);
      world.compare(5, "for each thing logged, whether it is the office's error", isOwn);
    }
  },
});
