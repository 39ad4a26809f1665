import { appendFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { awkward, fc, type Outcome, outcomeOf, scenario, type World } from "@redbar/testkit/scenarios";
import type { DumpDestination } from "./src/index.js";

type Code = typeof import("./src/index.js");

interface Facts {
  owner: string;
  target: string;
  expiryTime: Date;
  /** The facts that the session tells, in their order. */
  told: ("owner" | "target" | "expiryTime")[];
}

const sessionOf = (text: fc.Arbitrary<string>): fc.Arbitrary<Facts> =>
  fc.record({
    owner: text,
    target: text,
    expiryTime: awkward.integer(-1e12, 4e12).map((milliseconds) => new Date(milliseconds)),
    told: fc.shuffledSubarray<Facts["told"][number]>(["owner", "target", "expiryTime"]),
  });

const controls = ["\n", "\r\n", "\t", "\0", "\u001b", "\u001f", "\u007f", "\u0085", "\u009b"];
/** Narrow characters only, since the brief leaves open how the others are measured. */
const cellText = fc
  .tuple(
    fc.array(fc.constantFrom("a", "Ż", "é", " ", "$&", "|", "…", "~", "\u00a0", ...controls), { maxLength: 3 }),
    fc.constantFrom(1, 5, 11, 12, 13, 15, 16, 17, 40),
    fc.boolean(),
  )
  .map(([pieces, length, isAtEnd]) => pieces.join("")[isAtEnd ? "padStart" : "padEnd"](length, "abcdefg"));
const anyText = fc.oneof(awkward.phrase(), fc.constantFrom(...controls, " ", "\u2028", "e\u0301", "-"));
const longText = fc.constantFrom(127, 128, 255, 256, 40_000, 65_535).map((length) => "x".repeat(length));
/** Invisible or unusual, but outside category `Cc`. */
const nearControls = ["\u00ad", "\u200d", "\u200e", "\u2028", "\ue000"];
const sometimes = fc.constantFrom(false, false, false, true);
const heading = "OWNER        | TARGET           | EXPIRES";

function tell(destination: DumpDestination, { owner, target, expiryTime, told }: Facts): void {
  for (const fact of told) {
    if (fact === "owner") destination.acceptOwner(owner);
    if (fact === "target") destination.acceptTarget(target);
    if (fact === "expiryTime") destination.acceptExpiryTime(expiryTime);
  }
}

function checkEnding(
  world: World,
  formatRule: number,
  { state, error }: Outcome<void>,
  failure: { error: unknown } | undefined,
): void {
  world.compare(failure ? 3 : formatRule, "whether done returned or threw", state);
  if (failure) world.check(3, "done rethrows the device's own error", error === failure.error);
}

/** The fields of a frame, sorted by tag. A length that is wrong shows as a text that is wrong. */
function fieldsIn(bytes: Uint8Array): unknown {
  const frame = Buffer.from(bytes);
  if (frame.length < 4 || frame.readUInt32BE(0) !== frame.length - 4) return "a frame with a wrong length";
  const fields: [number, string][] = [];
  for (let start = 4, end; start < frame.length; start = end) {
    end = start + 3 + frame[start + 1] * 256 + frame[start + 2];
    if (!(end <= frame.length)) return "a field that runs past the end of its frame";
    fields.push([frame[start], frame.toString("utf8", start + 3, end)]);
  }
  return fields.sort(([one], [other]) => one - other);
}

const recordIn = (line: string): unknown => outcomeOf((): unknown => JSON.parse(line)).value ?? line;

export default [
  scenario({
    name: "a table on a screen that sometimes fails",
    input: fc.array(
      fc.record({
        facts: sessionOf(cellText),
        failsAt: fc.constantFrom("nothing", "nothing", "nothing", "nothing", "the row", "the first line"),
        error: awkward.thrown(),
      }),
      { minLength: 1, maxLength: 4 },
    ),
    play({ tableDestination }: Code, sessions, world) {
      const printed: string[] = [];
      let failure: (typeof sessions)[number] | undefined;
      let hasHeadingFailed = false;
      const screen = world.role("screen", {
        printLine(line: string) {
          if (failure && (line !== heading || failure.failsAt === "the first line")) {
            const { error } = failure;
            [failure, hasHeadingFailed] = [undefined, hasHeadingFailed || line === heading];
            throw error;
          }
          if (line !== heading || !hasHeadingFailed) printed.push(line);
        },
      });
      const table = tableDestination(screen);
      tableDestination(screen).acceptOwner("somebody else");

      let hasFailed = false;
      for (const session of sessions) {
        tell(table, session.facts);
        world.compare(1, "the lines printed before done", printed);
        const expectedFailure = (failure = session.failsAt === "nothing" ? undefined : session);
        checkEnding(
          world,
          4,
          outcomeOf(() => table.done()),
          expectedFailure,
        );

        const { owner, target, told } = session.facts;
        const lines = printed.splice(0);
        const rows = lines.filter((line) => line !== heading);
        const missing = rows.map((row) => row.split(" | ").filter((cell) => cell.trimEnd() === "-").length);
        world.compare(hasFailed ? 3 : 2, "the number of missing facts in each row", missing);
        const [shownOwner, shownTarget] = [told.includes("owner") ? owner : "", told.includes("target") ? target : ""];
        const isCut = shownOwner.length > 12 || shownTarget.length > 16;
        const isFull = shownOwner.length === 12 || shownTarget.length === 16;
        world.compare(4, "the number of lines printed", lines.length);
        const rule = /\p{Cc}/u.test(shownOwner + shownTarget) ? 6 : isCut || isFull ? 5 : 4;
        world.compare(rule, "the lines printed", lines);
        hasFailed = expectedFailure !== undefined;
      }
    },
  }),

  scenario({
    name: "a table gets characters that only look like control characters",
    input: fc.constantFrom(...nearControls),
    examples: nearControls,
    runs: 1,
    play({ tableDestination }: Code, character, world) {
      let row = "";
      const table = tableDestination(world.role("screen", { printLine: (line: string) => void (row = line) }));
      table.acceptOwner(`a${character}b`);
      table.done();
      world.check(6, "a character outside category Cc is shown as it is", row.startsWith(`a${character}b`));
    },
  }),

  scenario({
    name: "frames over a connection that sometimes fails",
    input: fc.array(
      fc.record({
        facts: fc.oneof({ arbitrary: sessionOf(anyText), weight: 12 }, sessionOf(longText)),
        isRepeated: sometimes,
        fails: sometimes,
        error: awkward.thrown(),
      }),
      { minLength: 1, maxLength: 3 },
    ),
    runs: 40,
    play({ frameDestination }: Code, sessions, world) {
      const frames: Uint8Array[] = [];
      let failure: { error: unknown } | undefined;
      const connection = world.role("connection", {
        send(frame: Uint8Array) {
          frames.push(frame);
          if (failure) throw failure.error;
        },
      });
      const destination = frameDestination(connection);
      frameDestination(connection).acceptOwner("somebody else");

      for (const session of sessions.flatMap((each) => (each.isRepeated ? [each, each] : [each]))) {
        const earlier = frames.length;
        const rule = failure ? 3 : 7;
        tell(destination, session.facts);
        world.compare(1, "the number of frames sent before done", frames.length - earlier);
        failure = session.fails ? session : undefined;
        checkEnding(
          world,
          7,
          outcomeOf(() => destination.done()),
          failure,
        );
        world.compare(2, "the number of frames sent at done", frames.length - earlier);
        world.compare(rule, "the fields of the frame", frames.slice(earlier).map(fieldsIn));
      }
      world.compare(2, "the fields of all the frames that were sent", frames.map(fieldsIn));
    },
  }),

  scenario({
    name: "a file that others write to, remove, or have no folder for",
    input: fc.array(
      fc.record({
        before: fc.constantFrom("nothing", "a line is added", "a line is added", "the file goes", "the folder goes"),
        facts: sessionOf(anyText),
      }),
      { minLength: 2, maxLength: 5 },
    ),
    runs: 14,
    play({ jsonLinesDestination }: Code, sessions, world) {
      const root = mkdtempSync(join(tmpdir(), "sessions-"));
      const path = join(root, "audit", "sessions.jsonl");
      const content = (): string | undefined => (existsSync(path) ? readFileSync(path, "utf8") : undefined);
      try {
        mkdirSync(dirname(path));
        world.note("result is a jsonLinesDestination, for a file that does not exist yet");
        const file = world.quietly(() => jsonLinesDestination(path));
        world.quietly(() => jsonLinesDestination(path).acceptOwner("somebody else"));
        world.check(1, "the file is not created before done", !existsSync(path));

        for (const { before, facts } of sessions) {
          if (before !== "nothing") world.note(before);
          if (before === "a line is added") appendFileSync(path, '{ "note": "Zoë" }\n\n');
          if (before === "the file goes") rmSync(path, { force: true });
          if (before === "the folder goes") rmSync(dirname(path), { recursive: true });
          const earlier = content();
          tell(file, facts);
          world.check(1, "the file is untouched before done", content() === earlier);

          const { state } = outcomeOf(() => file.done());
          world.compare(9, "whether the folder exists", existsSync(dirname(path)));
          world.compare(before === "the folder goes" ? 3 : 9, "whether done returned or threw", state);
          const [kept, all] = [earlier ?? "", content() ?? ""];
          world.check(9, "the file keeps what it held", all.startsWith(kept));
          world.compare(8, "the new text, split at each \\n", all.slice(kept.length).split("\n").map(recordIn));
          mkdirSync(dirname(path), { recursive: true });
        }
      } finally {
        rmSync(root, { recursive: true, force: true });
      }
    },
  }),
];
