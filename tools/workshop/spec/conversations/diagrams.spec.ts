import path from "node:path";
import { describe, expect, it } from "vitest";
import { Diagrams } from "../../src/diagrams.js";
import { checker, checkout, codeThat, exercise, rightCode, specOf } from "../checks/data-dispatch.js";

const submissionOf = (files) => ({ files, dir: path.join(checkout, "no such folder", "Ann [late] é") });
const diagramsOf = (files) => new Diagrams(checker, exercise, submissionOf(files));
const lineOf = ({ mark = "", role, method, args, answer = undefined }) =>
  `${mark}${[role, method].filter(Boolean).join(".")}(${args})${answer ? ` ${answer.kind} ${answer.value}` : ""}`;

const files = {
  ...rightCode,
  "src/relay.ts": "export const relay = (tell) => [1].forEach((each) => tell(each));",
  ...specOf(`import { beforeEach, describe } from "vitest";
import { expectConversation, mock } from "@redbar/testkit";
import { relay } from "../src/relay.js";
const onTop = vi.fn();
it("spies", () => void dispatched());
it("testkit", () => {
  const channel = mock("channel");
  channel.send.calledWith(data).mockReturnValue(3);
  new DataDispatch(channel).dispatch(data);
});
it("answers", async () => {
  const store = { find: vi.fn().mockResolvedValue("ann"), save: vi.fn().mockRejectedValue(new Error("full")) };
  await store.save(await store.find(1)).catch(() => {});
});
it("changed later", () => { const list = [1]; onTop(list); list.push(2); });
it("namesakes", () => { for (const each of [aChannel(), aChannel(), mock("door"), mock("door")]) each.open(); });
it("spyOn", () => { const clock = { now: () => 5 }; vi.spyOn(clock as never, "now"); clock.now(); });
describe("in a suite", () => {
  beforeEach(() => { vi.resetAllMocks(); onTop("hook"); });
  it("reset", () => { onTop.mockClear(); relay(onTop); expect(onTop.mock.calls).toStrictEqual([[1]]); });
});
it.concurrent.each(["one", "two"])("at once %s", async (word) => { onTop(word); await new Promise(setImmediate); onTop(word); });
it("flood", () => { for (let count = 0; count < 250; count++) onTop(); });
it("script", () => {
  const channel = mock("channel");
  new DataDispatch(channel).dispatch(data);
  expectConversation(channel).toBe(() => { channel.open(); channel.send("other"); channel.close(); });
});
it("with", () => expect(dispatched().send).toHaveBeenCalledWith("other"));
it("times", () => expect(dispatched().open).toHaveBeenCalledTimes(2));
it("not", () => expect(dispatched().close).not.toHaveBeenCalled());
it("meant to fail", () => expect(() => expect(dispatched().close).not.toHaveBeenCalled()).toThrow());`),
};

describe("the conversation of a test", async () => {
  const diagrams = diagramsOf(files);
  const { tests } = await checker.ownTests(exercise, submissionOf(files));
  const conversationOf = (title, isCutShort = false) =>
    diagrams.conversationOf(
      tests.find(({ titles }) => titles.at(-1) === title),
      { isCutShort },
    );
  const bytes = "Uint8Array [7, 8, 9]";

  it.each([
    ["spies", ["aChannel.open()", `aChannel.send(${bytes})`, "aChannel.close()"]],
    ["testkit", ["channel.open()", `channel.send(${bytes}) returned 3`, "channel.close()"]],
    ["answers", ["store.find(1) returned 'ann'", "store.save('ann') threw Error('full')"]],
    ["changed later", ["onTop([1])"]],
    ["namesakes", ["aChannel.open()", "aChannel 2.open()", "door.open()", "door 2.open()"]],
    ["spyOn", ["clock.now() returned 5"]],
    ["reset", ["onTop('hook')", "onTop(1)"]],
    ["at once one", ["onTop('one')", "onTop('one')"]],
  ])("should hold each call as it was made: %s", async (title, calls) => {
    expect((await conversationOf(title)).calls.map(lineOf)).toEqual(calls);
  });

  it("should name the class or the file that sent each call, and none for the test itself", async () => {
    const [byClass] = (await conversationOf("testkit")).calls;
    const [byHook, byFunction] = (await conversationOf("reset")).calls;

    expect(byClass).toMatchObject({ sender: "DataDispatch", during: "dispatch" });
    expect(byFunction).toMatchObject({ sender: "relay.ts", during: "relay" });
    expect(byHook.sender).toBeUndefined();
  });

  it("should be the same when the test runs alone", async () => {
    expect(await conversationOf("reset", true)).toEqual(await conversationOf("reset"));
  });

  it("should count the calls past its limit", async () => {
    expect(await conversationOf("flood")).toMatchObject({ calls: { length: 200 }, omitted: 50 });
  });

  it.each([
    ["script", [" channel.open()", "-channel.send('other')", `+channel.send(${bytes})`, " channel.close()"]],
    ["with", [`+aChannel.send(${bytes})`, "-aChannel.send('other')"]],
    ["times", [" aChannel.open()", "-aChannel.open(…)"]],
    ["not", ["+aChannel.close()"]],
    ["meant to fail", undefined],
  ])("should hold what a failed assertion compared: %s", async (title, compared) => {
    expect((await conversationOf(title)).mismatch?.map(lineOf)).toEqual(compared);
  });

  it("should leave nothing behind for the next run", async () => {
    await conversationOf("spies");
    const probe = specOf(`it("plain", () => expect(Object.hasOwn(vi.fn().mock.calls, "push")).toBe(false));`);

    const [test] = (await checker.ownTests(exercise, submissionOf({ ...rightCode, ...probe }))).tests;

    expect(test.state).toBe("green");
  });
});

describe("the conversation of a missed fault", () => {
  const happyPath = { ...rightCode, ...specOf(`it("sends", () => expect(dispatched().send).toHaveBeenCalled());`) };
  const missed = async (body) => {
    const changed = { "src/data-dispatch.ts": codeThat(body)["src/data-dispatch.ts"] };
    const found = await diagramsOf(happyPath).missedConversation(changed);
    const methods = ({ calls }) => calls.map(({ method }) => method).join(" ");
    return found && [found.test, methods(found.right), methods(found.broken)];
  };

  it("should come from their own test, if that heard the difference", async () => {
    expect(await missed("this.channel.send(data); this.channel.close();")).toEqual([
      ["sends"],
      "open send close",
      "send close",
    ]);
  });

  it("should come from ours, unnamed, if none of theirs brings it about", async () => {
    const withoutFinally = "this.channel.open(); this.channel.send(data); this.channel.close();";

    expect(await missed(withoutFinally)).toEqual([undefined, "open send close", "open send"]);
  });

  it("should be absent when no mock hears a difference", async () => {
    const swallowing = "this.channel.open(); try { this.channel.send(data); } catch {} this.channel.close();";

    expect(await missed(swallowing)).toBeUndefined();
  });
});
