import { describe, expect, it } from "vitest";
import { Replay } from "../../src/index.js";
import { runner, runOf } from "./a-runner.js";

const spec = `import { it } from "vitest"; import "./used.js";
  it("tells its run apart", () => { throw new Error(String(process.hrtime.bigint())); });`;
const files = { "used.ts": "", "unused.ts": "", "data.txt": "" };

/** What only this very run of the spec says. */
async function markOf(replay, changedFiles = {}, changes = {}, text = spec) {
  const { tests, suiteFailures } = await runner.run(
    runOf(text, changes, { ...files, ...changedFiles }),
    undefined,
    replay,
  );
  return (tests[0] ?? suiteFailures[0]).failure.message;
}

async function afterOneRun() {
  const before = new Replay();
  const mark = await markOf(before);
  before.finish();
  return { mark, replay: new Replay(before) };
}

describe("a run that the round before has made", () => {
  it("should not be made again for a change in a module that it did not load", async () => {
    const { mark, replay } = await afterOneRun();

    expect(await markOf(replay, { "unused.ts": "changed;" })).toBe(mark);
  });

  it.each([
    ["a module that it loaded has changed", { "used.ts": "void 1;" }, {}],
    ["the spec has changed", {}, {}, `${spec} void 1;`],
    ["a data file has changed", { "data.txt": "changed" }, {}],
    ["it has another seed", {}, { seed: 2 }],
    ["it has another mutant", {}, { mutant: { id: "1", hitLimit: 9 } }],
    ["it is live", {}, { live: true }],
  ])("should be made again when %s", async (_, ...change) => {
    const { mark, replay } = await afterOneRun();

    expect(await markOf(replay, ...change)).not.toBe(mark);
  });

  it("should be made again when it is asked for a second time", async () => {
    const { mark, replay } = await afterOneRun();

    expect([await markOf(replay), await markOf(replay)]).toEqual([mark, expect.not.stringMatching(mark)]);
  });

  it("should be made again when a new file takes the place of one that it loaded", async () => {
    const before = new Replay();
    const text = spec.replace("./used.js", "./lib");
    const mark = await markOf(before, { "lib/index.ts": "" }, {}, text);

    expect(await markOf(new Replay(before), { "lib/index.ts": "", "lib.ts": "" }, {}, text)).not.toBe(mark);
  });

  it("should be made again when an import was missing", async () => {
    const before = new Replay();
    const text = `import "./late.js"; ${spec}`;

    expect(await markOf(before, {}, {}, text)).toContain("Cannot find");
    expect(await markOf(new Replay(before), { "late.ts": "" }, {}, text)).toMatch(/^\d+$/);
  });

  it("should be made again when it ran out of time", async () => {
    const before = new Replay();
    const slow = `import { it } from "vitest"; it("waits", () => new Promise((wake) => setTimeout(wake, 50)));`;
    await runner.run(runOf(slow, { limits: { waitMs: 1 } }), undefined, before);

    expect((await runner.run(runOf(slow), undefined, new Replay(before))).tests[0].state).toBe("passed");
  });

  it("should outlast a round that was cut short, and not one that had no use for it", async () => {
    const [cutShort, whole] = [await afterOneRun(), await afterOneRun()];
    whole.replay.finish();

    expect(await markOf(new Replay(cutShort.replay))).toBe(cutShort.mark);
    expect(await markOf(new Replay(whole.replay))).not.toBe(whole.mark);
  });
});
