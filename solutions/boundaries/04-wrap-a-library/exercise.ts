import type { Exercise } from "@redbar/testkit/exercise";

const refusal = "if (status !== OK && status !== UNKNOWN_STATION)";

export default {
  kind: "refactor",

  hints: [
    "Go through the old `check` line by line. Which lines would change if the orchard chose another company, and which if it grew another fruit?",
    "Start with `FrostGuard`: its tests need only arrays of degrees. Then read `SkyClient`, and give the real one a station with more hours than fit on a page. Its `outage` makes it fail from any hour on.",
    "`SkyForecast` calls `fetchHours` until the cursor is `null`, and checks the status of every page. It drops each `null`, and maps the rest with `(tempCk - 27315) / 100`. `FrostGuard` checks for an empty list first, and then uses `some`.",
  ],

  faults: [
    {
      story: "a night of exactly 0 °C counted as mild",
      rule: 1,
      hint: "Where does frost begin?",
      edits: [{ find: "celsius <= 0", replace: "celsius < 0" }],
    },
    {
      story: "the heaters were lit once for each cold hour",
      rule: 1,
      hint: "Does any night of yours have more than one cold hour?",
      edits: [
        {
          find: "this.crew.lightHeaters();",
          replace: "temperatures.filter((celsius) => celsius <= 0).forEach(() => this.crew.lightHeaters());",
        },
      ],
    },
    {
      story: "half a degree was taken for frost",
      rule: 2,
      hint: "How mild is your mild night?",
      edits: [{ find: "celsius <= 0", replace: "celsius < 1" }],
    },
    {
      story: "the crew went to bed when there was no forecast",
      rule: 3,
      hint: "No hour of an empty night is cold.",
      edits: [{ find: "this.crew.goAndLook();", replace: "this.crew.standDown();" }],
    },
    {
      story: "a forecast that failed was taken for an empty one",
      rule: 4,
      hint: "Does your stub ever fail?",
      edits: [
        {
          find: "this.forecast.temperaturesAt(station)",
          replace: "this.forecast.temperaturesAt(station).catch(() => [])",
        },
      ],
    },
    {
      story: "temperatures were rounded to whole degrees",
      rule: 5,
      hint: "Are all your temperatures round numbers?",
      edits: [{ find: "(tempCk - ZERO_CELSIUS) / 100", replace: "Math.round((tempCk - ZERO_CELSIUS) / 100)" }],
    },
    {
      story: "only the first two pages were read, so frost at dawn was missed",
      rule: 6,
      hint: "How many hours does the real client put on a page, and how long is your night?",
      edits: [{ find: "return cursor === null ?", replace: "return cursor === null || start !== undefined ?" }],
    },
    {
      story: "an hour with no temperature became -273.15 °C",
      rule: 7,
      hint: "Read the type of `tempCk`.",
      edits: [
        {
          find: "(tempCk === null ? [] : [(tempCk - ZERO_CELSIUS) / 100])",
          replace: "[(Number(tempCk) - ZERO_CELSIUS) / 100]",
        },
      ],
    },
    {
      story: "an unknown station was reported as an outage",
      rule: 8,
      hint: "Do you only ask for stations that the client has?",
      edits: [{ find: refusal, replace: "if (status !== OK)" }],
    },
    {
      story: "an outage on a later page gave half a night as if it were all",
      rule: 9,
      hint: "When does your outage begin?",
      edits: [{ find: refusal, replace: "if (start === undefined && status !== OK && status !== UNKNOWN_STATION)" }],
    },
  ],

  alternatives: [
    {
      name: "asks-twice",
      differs: "asks the forecast twice, reads the first page twice, and words its error differently",
      edits: [
        { find: "temperatures.some(", replace: "(await this.forecast.temperaturesAt(station)).some(" },
        { find: "const hours = await", replace: "await this.client.fetchHours({ station }); const hours = await" },
        { find: "`Sky answered with ${status}`", replace: '"No forecast"' },
      ],
    },
  ],

  excused: [
    { operator: "StringLiteral", code: "`Sky answered", reason: "The brief leaves the message of the error open." },
  ],

  design: { "no-decision-in-adapter": true },
  smells: ["mock-only-roles"],

  wrong: [
    {
      name: "old-code-stays",
      dodges: "keeps the class that both reads the company's data and decides about frost",
      refusedBy: "clean",
      keeps: ["src/old"],
    },
    {
      name: "mocked-client",
      dodges: "tests the adapter with a mock of the company's client",
      refusedBy: "clean",
      edits: [
        { find: 'import { Any } from "@redbar/testkit";', replace: 'import { Any, mock } from "@redbar/testkit";' },
        {
          find: "const forecast = new SkyForecast(new SkyClient({ stations: {} }));",
          replace:
            'const client = mock<SkyClient>("client"); client.fetchHours.mockResolvedValue({ status: 404, hours: [], cursor: null }); const forecast = new SkyForecast(client);',
        },
      ],
    },
  ],
} satisfies Exercise;
