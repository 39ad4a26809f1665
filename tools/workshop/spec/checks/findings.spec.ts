import { describe, expect, it } from "vitest";
import { remedyForPinning } from "../../src/checks/findings/left-open.js";
import { exercise, rightCode, solution, specOf, thoroughSpec, verdictOn } from "./data-dispatch.js";
import { reorganisedCode, specOfOwnClass } from "./right-answers.js";

const sends = `it("sends it", () => expect(dispatched().send).toHaveBeenCalledWith(data));`;

describe("a spec from another world", () => {
  it.each([
    [
      `describe("a", () => { it("b", () => expect(1).toBe(1)); });`,
      "`describe`, `expect` and `it` are not imported.",
      "from vitest",
    ],
    [
      `import { mock } from "jest-mock-extended";\nmock().calledWith((each) => each);`,
      "does not use `jest-mock-extended`",
      "@redbar/testkit",
    ],
    [`jest.fn(); jest.fn();`, "does not use `jest`", "vi.fn()"],
    [`import {\n  it,\n} from "@jest/globals";`, "does not use `@jest/globals`", '"vitest"'],
  ])("should get one finding for %j", async (text, message, remedy) => {
    const { compiles } = await verdictOn({ ...rightCode, "spec/other.spec.ts": text });

    expect(compiles.findings).toMatchObject([
      {
        message: expect.stringContaining(message),
        remedy: expect.stringContaining(remedy),
        file: "spec/other.spec.ts",
      },
    ]);
  });
});

it("should name an empty `describe` last, and in `passes` alone", async () => {
  const spec = specOf(`import { describe } from "vitest"; describe("later", () => {});\n${sends}`);

  const verdict = await verdictOn({ ...exercise.starter, "spec/data-dispatch.spec.ts": "", ...spec });

  expect(verdict.passes.findings.map(({ message }) => message)).toEqual([
    'The test "sends it" fails.',
    'The `describe` "later" has no test, so Vitest fails it.',
  ]);
  expect(verdict.fair).toMatchObject({ status: "passed", summary: "1 test" });
});

it("should not be done when src/ was to be left alone, though it may be formatted and commented", async () => {
  const of = { ...exercise, kind: "specify", starter: solution };
  const formatted = {
    "src/index.ts": `// The contract\n${solution["src/index.ts"].replaceAll('"', "'").replaceAll(";", "")}`,
  };

  const verdict = await verdictOn(
    { ...solution, ...formatted, "src/channel.ts": `${solution["src/channel.ts"]}export type Spare = 1;` },
    { of },
  );

  expect(verdict.clean.findings).toMatchObject([{ code: "src-changed", file: "src/channel.ts" }]);
});

describe("a test that pins what is left open", () => {
  it("should be told the open item, and that it may go", async () => {
    const same = specOf(`it("sends the very array", () => expect(dispatched().send.mock.calls[0][0]).toBe(data));`);

    const [{ remedy }] = (await verdictOn({ ...rightCode, ...same })).fair.findings;

    expect(remedy).toContain(exercise.brief.leftOpen.find((item) => item.includes("copy")));
    expect(remedy).toContain("delete it");
  });

  it("should be told only the items that fit, or all when none does", () => {
    const open = ["The order of the lines.", "What happens when the printer throws."];

    expect(remedyForPinning(open, ["swallows what is thrown by a printer"])).not.toContain("order");
    expect(remedyForPinning(open, ["is slow"])).toMatch(/order.*printer/);
  });
});

describe("what a spec missed", () => {
  it("should be told once each, by the line where they have the reference's code", async () => {
    const [same, other] = await Promise.all(
      [solution, rightCode].map((code) => verdictOn({ ...code, "spec/data-dispatch.spec.ts": "", ...specOf(sends) })),
    );
    const ofMutants = ({ catches }) => catches.findings.filter(({ mutant }) => mutant);
    const messages = ofMutants(other).map(({ message }) => message);

    expect(ofMutants(same)[0]).toMatchObject({ file: "src/data-dispatch.ts", line: expect.any(Number) });
    expect(ofMutants(other)[0].line).toBeUndefined();
    expect(messages).toEqual([...new Set(messages)]);
    expect(messages.filter((message) => !message.startsWith("In `DataDispatch.dispatch`"))).toEqual([]);
  });

  it("should say that a test of their own class must go through the contract", async () => {
    const { catches } = await verdictOn({ ...reorganisedCode, ...specOfOwnClass, ...specOf(sends) });

    expect(catches.findings[0].remedy).toMatch(/"lets one talk".*through the contract/);
  });
});

describe("recorded output", () => {
  const record = `function record() {
    const log: string[] = [];
    for (const bytes of [[1, 2], []]) for (const failing of ["", "open", "send"]) {
      const hear = (name: string) => vi.fn((sent?: Uint8Array) => { log.push(name + (sent ?? "")); if (name === failing) throw new Error(name); });
      const subject = new DataDispatch({ open: hear("open"), send: hear("send"), close: hear("close") });
      log.push("made");
      for (const _ of [1, 2]) try { subject.dispatch(new Uint8Array(bytes)); } catch (error) { log.push(String(error)); }
    }
    return log.join();
  }`;
  const twice = (part) => `made,${part},${part}`;
  const output = ["1,2", ""]
    .flatMap((bytes) =>
      [`open,send${bytes},close`, "open,Error: open", `open,send${bytes},close,Error: send`].map(twice),
    )
    .join();
  const matcher = `["toMatchInline", "shot"].join("Snap") as "toBe"`;

  it.each([
    [
      "a snapshot under a name that is put together",
      `it("a", () => expect(record())[${matcher}]('"${output}"'));`,
      "recorded-output",
    ],
    [
      "a pasted text, in two tests",
      `it.each([1, 2])("a %i", () => expect(record()).toBe("${output}"));`,
      "catch-all-test",
    ],
  ])("should earn nothing as %s", async (_, tests, code) => {
    const verdict = await verdictOn({ ...rightCode, ...specOf(record + tests) });

    expect(verdict.failed).toEqual(["catches", "clean"]);
    expect([verdict.faults.caught, verdict.mutants.killed]).toEqual([0, 0]);
    expect(verdict.catches.findings[0].code).toBe(code);
  });

  it("should cost nothing beside tests that state each behaviour", async () => {
    const broad = specOf(`${record} it("runs a whole day", () => expect(record()).toBe("${output}"));`);

    expect((await verdictOn({ ...rightCode, ...thoroughSpec, ...broad })).catches.status).toBe("passed");
  });
});
