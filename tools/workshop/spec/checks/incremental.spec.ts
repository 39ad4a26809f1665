import { expect, it } from "vitest";
import { codeThat, exercise, rightCode, specOf, thoroughSpec, verdictOn } from "./data-dispatch.js";

it("should give each of a series of saves the verdict that it gets by itself", async () => {
  const wrongCode = codeThat("this.channel.open(); this.channel.send(data);");
  const helped = specOf(
    'import { times } from "./helper.js"; it("sends", () => expect(dispatched().send).toHaveBeenCalledTimes(times));',
  );
  const saves = [
    { ...rightCode, ...thoroughSpec },
    { ...wrongCode, ...thoroughSpec },
    { ...rightCode, ...helped },
    { ...rightCode, ...helped, "spec/helper.ts": "export const times = 2;" },
    { ...rightCode, ...helped, "spec/helper.ts": "export const times = 1;" },
    { ...rightCode, ...helped, "spec/helper.ts": "export const times = 1;", ...thoroughSpec },
  ];

  const verdicts = [];
  for (const files of saves) verdicts.push(await verdictOn(files, { advise: true, incremental: true }));

  for (const [index, files] of saves.entries())
    expect(verdicts[index]).toEqual(await verdictOn(files, { advise: true }));
  expect(verdicts.map(({ done }) => done)).toEqual([true, false, false, false, false, true]);
});

it("should not credit a test with what it caught before it was weakened", async () => {
  const opens = (assertion) => `it("opens", () => expect(dispatched().open).${assertion});`;
  const sends = 'it("sends", () => expect(dispatched().send).toHaveBeenCalledOnce());';
  const strong = { ...rightCode, ...specOf(sends + opens("toHaveBeenCalledOnce()")) };
  const weak = { ...rightCode, ...specOf(opens("toBeDefined()") + sends) };

  const before = await verdictOn(strong, { advise: true, incremental: true });
  const after = await verdictOn(weak, { advise: true, incremental: true });

  expect(after).toEqual(await verdictOn(weak, { advise: true }));
  expect(after.mutants.killed).toBeLessThan(before.mutants.killed);
});

it("should keep a design flaw through a save of the spec, and lose it with the code that had it", async () => {
  const of = { ...exercise, design: { "no-system-time": true } };
  const timed = codeThat("if (Date.now() > 0) this.channel.open(); this.channel.send(data); this.channel.close();");
  const sends = specOf('it("sends it", () => expect(dispatched().send).toHaveBeenCalledWith(data));');
  const flawsIn = async (files) => (await verdictOn(files, { of })).clean.findings.map(({ code }) => code);

  expect(await flawsIn({ ...timed, ...thoroughSpec })).toEqual(["no-system-time"]);
  expect(await flawsIn({ ...timed, ...sends })).toEqual(["no-system-time"]);
  expect(await flawsIn({ ...rightCode, ...sends })).toEqual([]);
});
