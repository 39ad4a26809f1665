import { expect, it } from "vitest";
import { codeThat, rightCode, specOf, thoroughSpec, verdictOn } from "./data-dispatch.js";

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
