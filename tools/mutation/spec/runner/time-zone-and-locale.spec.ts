import { expect, it, vi } from "vitest";

// Before the runner starts, so that its workers inherit them.
vi.stubEnv("TZ", "America/Lima");
vi.stubEnv("LC_ALL", "fr_FR.UTF-8");
const { runner, runOf } = await import("./a-runner.js");

async function valueOf(expression, changes) {
  const spec = `import { it, vi } from "vitest"; it("tells", () => { throw new Error(String(${expression})); });`;
  return (await runner.run(runOf(spec, changes))).tests[0].failure.message;
}

it("should give a run the time zone that it asks for, and the next one UTC again", async () => {
  const hour = "new Date(0).getHours()";

  expect([await valueOf(hour), await valueOf(hour, { timeZone: "Asia/Tokyo" }), await valueOf(hour)]).toEqual([
    "0",
    "9",
    "0",
  ]);
});

it.each([
  ["(1234.5).toLocaleString()", "1,234.5", "1.234,5"],
  ["[1234.5].toLocaleString()", "1,234.5", "1.234,5"],
  ["new Intl.NumberFormat([]).format(0.5)", "0.5", "0,5"],
  ["new Date(0).toLocaleDateString(undefined, { month: 'long' })", "January", "Ocak"],
  ["(vi.useFakeTimers(), Intl.DateTimeFormat().resolvedOptions().locale)", "en-US", "tr-TR"],
  ["'I'.toLocaleLowerCase()", "i", "ı"],
  ["'ı'.localeCompare('i')", "1", "-1"],
  ["(0.5).toLocaleString('en-GB')", "0.5", "0.5"],
])("should give %s the locale of the run, and never the machine's", async (expression, usual, turkish) => {
  expect([await valueOf(expression, { locale: "tr-TR" }), await valueOf(expression)]).toEqual([turkish, usual]);
});
