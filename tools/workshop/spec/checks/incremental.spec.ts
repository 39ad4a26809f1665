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
