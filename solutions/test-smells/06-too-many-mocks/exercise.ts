import type { OpenExercise } from "@redbar/testkit/exercise";

export default {
  kind: "design",

  hints: [
    "For each test, strike out the mocks that it is not about. Which mocks are left together, again and again?",
    "Who could ask for a change here? The supplier decides on paging, the shop on what a good offer is, and the operators on settings and alerts. Code that changes for one of them should need only that one's collaborators.",
    "Start with the page size, which needs only the settings. Then let one part turn the feed into a plain sequence of offers, and another save or reject offers, wherever they come from. The `try` and `catch` can wrap any job, and know nothing of imports. `createImportJob` only plugs them together.",
  ],

  stages: {
    2: {
      hints: [
        "Which of your files, and which of your tests, know that pages have numbers?",
        "Keep the way in which the rest of your code gets its offers. Write a new provider of them for cursors, test it with the new `MemoryFeed`, and switch over in `createImportJob`.",
      ],
    },
  },

  earlier: {
    1: [
      { find: '{ CursorPages } from "./cursor-pages.js"', replace: '{ NumberedPages } from "./numbered-pages.js"' },
      { file: "src/index.ts", find: "new CursorPages", replace: "new NumberedPages" },
      ...["src/index.ts", "spec/nightly-import.spec.ts", "acceptance/night.ts"].map(oldFeedIn),
      { find: 'failAt(feed, "list"', replace: 'failAt(feed, "fetch"' },
    ],
  },

  alternatives: [
    {
      name: "functions",
      differs:
        "asks about every offer's category, reads numbered pages until one is empty, and takes `1e2` for no number",
      earlier: { 1: ["src/index.ts", "spec/parts.spec.ts"].map(oldFeedIn) },
    },
  ],

  naive: { differs: "does it all in one function, with seven mocks in each test", isStarter: true },

  wrong: [
    { name: "untouched", dodges: "leaves it all in one function", refusedBy: "clean", from: "naive" },
    {
      name: "no-mocks",
      dodges: "swaps the mocks for the classes in memory, and leaves the code as it is",
      refusedBy: "clean",
      from: "naive",
      edgeTests: true,
      stages: [1],
    },
    {
      name: "helpers",
      dodges: "moves two helpers out, and leaves paging, totals and errors together",
      refusedBy: "clean",
      from: "naive",
      edgeTests: true,
      stages: [1],
    },
    {
      name: "old-spec",
      dodges: "splits the code, and keeps the tests with seven mocks",
      refusedBy: "clean",
      keeps: ["spec"],
      stages: [1],
    },
  ],

  design: {
    "too-many-peers": { max: 3 },
    "too-many-mocks": { max: 3 },
    "no-mixed-third-parties": { thirdParties: ["src/given/vendor", "src/given/services.ts"] },
  },
  smells: ["too-many-mocks"],
  unitTests: true,
} satisfies OpenExercise;

function oldFeedIn(file: string) {
  return { file, find: "cursor-feed.js", replace: "numbered-feed.js" };
}
