import type { Exercise } from "@redbar/testkit/exercise";

const loading = "this.privileges = new Set(await this.directory.load());";
const settling = "const outcomes = await Promise.allSettled(jobs.map((job) => job()));";

export default {
  kind: "build",

  hints: [
    "If you were the timer, what would you have been given after `start`? And what could you find out about the cache while a load has begun and not ended?",
    "Write a fake `Timer` that keeps the period and the task, and has a `tick()` that runs the task. For a load or a job that is still under way, return `pending().promise`, and don't `await` what waits for it: `await dustSettles()` and then look. A runner that never runs its jobs shows who asks the directories.",
    "`start` keeps what `timer.every(10_000, () => this.refresh())` returns, and returns `this.refresh()`. `refresh` leaves at once if a flag is set; otherwise it sets the flag, loads inside a `try`, and clears the flag in a `finally`. A job is `() => directory.load()`. `SideBySide` awaits `Promise.allSettled` and then walks the outcomes in order.",
  ],

  faults: [
    {
      story: "creating the cache already began a load",
      rule: 1,
      hint: "What have the collaborators heard before `start`?",
      edits: [
        {
          find: "private readonly log: FailureLog, ) {}",
          replace: "private readonly log: FailureLog) { Promise.resolve(directory.load()).catch(() => undefined); }",
        },
      ],
    },
    {
      story: "the period was given in seconds, so the cache refreshed every 10 ms",
      rule: 2,
      hint: "Your timer runs the task when you say so. Does anything look at what it was asked for?",
      edits: [{ find: "10_000", replace: "10" }],
    },
    {
      story: "the timer was asked only after the first load, so a directory that hung stopped all refreshes",
      rule: 2,
      hint: "What has the timer heard while the first load is still under way?",
      edits: [
        {
          find: "this.schedule = this.timer.every(REFRESH_PERIOD_MS, () => this.refresh()); return this.refresh();",
          replace:
            "return this.refresh().then(() => { this.schedule = this.timer.every(REFRESH_PERIOD_MS, () => this.refresh()); });",
        },
      ],
    },
    {
      story: "a revoked privilege was allowed for ever",
      rule: 3,
      hint: "Privileges are not only granted.",
      edits: [{ find: loading, replace: "for (const name of await this.directory.load()) this.privileges.add(name);" }],
    },
    {
      story: "a load with no privileges was ignored, so the last ones could never be revoked",
      rule: 3,
      hint: "What is the shortest answer that a directory can give?",
      edits: [
        {
          find: loading,
          replace: "const names = await this.directory.load(); if (names.length > 0) this.privileges = new Set(names);",
        },
      ],
    },
    {
      story: "the cache was emptied for as long as a load took, which locked everyone out",
      rule: 4,
      hint: "You look before a refresh and after it. There is a time in between.",
      edits: [
        {
          find: "this.isLoading = true;",
          replace: "this.isLoading = true; const before = this.privileges; this.privileges = new Set();",
        },
        { find: "this.log.failed(error);", replace: "this.log.failed(error); this.privileges = before;" },
      ],
    },
    {
      story: "loads piled up on a slow directory",
      rule: 4,
      hint: "What if a load takes longer than ten seconds?",
      edits: [{ find: "if (this.isLoading) return;", replace: "" }],
    },
    {
      story: "after one failed load, the cache never refreshed again",
      rule: 5,
      hint: "Your test of a failure ends with the failure. The program doesn't.",
      edits: [
        { find: "} finally { this.isLoading = false; }", replace: "}" },
        { find: loading, replace: `${loading} this.isLoading = false;` },
      ],
    },
    {
      story: "`stop` forgot the schedule without cancelling it",
      rule: 6,
      hint: "The timer gave something back. What should it hear?",
      edits: [{ find: "this.schedule?.cancel();", replace: "this.schedule = undefined;" }],
    },
    {
      story: "the directories were asked before the runner ran their jobs",
      rule: 7,
      hint: "Your runner runs everything at once. What would a runner see that took its time?",
      edits: [
        {
          find: "(directory) => () => directory.load()",
          replace: "(directory) => { const answer = directory.load(); return () => answer; }",
        },
      ],
    },
    {
      story: "a directory that failed was taken for an empty one, so its people lost their privileges",
      rule: 8,
      hint: "Do all your directories answer?",
      edits: [{ find: "() => directory.load()", replace: "() => directory.load().catch(() => [])" }],
    },
    {
      story: "the jobs ran one after another",
      rule: 9,
      hint: "The results are the same either way. What differs while the first job is unfinished?",
      edits: [
        {
          find: settling,
          replace:
            "const outcomes: PromiseSettledResult<Result>[] = []; for (const job of jobs) outcomes.push(...(await Promise.allSettled([job()])));",
        },
      ],
    },
    {
      story: "the results came in the order in which the jobs ended",
      rule: 9,
      hint: "Does a later job of yours ever end before an earlier one?",
      edits: [
        {
          find: "jobs.map((job) => job())); return outcomes.map(resultOf);",
          replace:
            "jobs.map(async (job) => void results.push(await job()))); outcomes.forEach(resultOf); return results;",
        },
        { find: "const outcomes =", replace: "const results: Result[] = []; const outcomes =" },
      ],
    },
    {
      story: "the runner gave up at the first failure, and left the other jobs running",
      rule: 10,
      hint: "It checks that a failure comes out. Does anything check when?",
      edits: [
        {
          find: `${settling} return outcomes.map(resultOf);`,
          replace: "return Promise.all(jobs.map((job) => job()));",
        },
      ],
    },
  ],

  alternatives: [
    {
      name: "shared-load",
      differs:
        "begins its load before it asks the timer, lets a task wait for the load under way, combines directories last to first without duplicates, and treats a job that throws like one that rejects",
      edits: [
        { find: "this.directories.map(", replace: "this.directories.toReversed().map(" },
        { find: "jobs.map((job) => job())", replace: "jobs.map(async (job) => job())" },
        { find: "return answers.flat();", replace: "return [...new Set(answers.flat())];" },
      ],
    },
  ],

  design: { "no-system-time": true, "no-stub-and-verify": { counted: ["load"] } },
  smells: ["no-real-time"],
} satisfies Exercise;
