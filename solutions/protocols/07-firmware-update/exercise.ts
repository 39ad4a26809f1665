import type { OpenExercise } from "@redbar/testkit/exercise";

export default {
  kind: "design",

  hints: [
    "Which rules would still hold with another maker's sensor? Which are only Alder's?",
    "The code that counts attempts needs to say just one thing to a device. What is it, and what does it need to hear back? Keep unlocking, erasing and locking out of that role.",
    "You need three kinds of code. One refuses an empty image and counts attempts. One cuts an image into pages. One makes a whole attempt on an Alder, with `try` and `finally`: test it with the simulator. Put `unlock()` before the `try`.",
  ],

  stages: {
    2: {
      hints: [
        "Birch checks after it locks, and erases page by page. Does any of your roles promise an order that only Alder has?",
        "Let each maker's code own its whole conversation, behind the same one message. Choosing the maker is a small job of its own.",
      ],
    },
    3: {
      hints: [
        "Both makers get their pages from somewhere. Could that code see when a page has been written?",
        "If the pages are handed out one at a time, by a callback or a generator, you can wrap that, and report after each. Keep the highest percentage for one update.",
      ],
    },
  },

  earlier: {
    2: [
      { find: 'import type { Progress } from "./given/progress.js";', replace: "", file: "src/index.ts" },
      { find: 'import { reportingTo } from "./reporting-device.js";', replace: "" },
      { find: "; progress: Progress }", replace: " }" },
      { find: "reportingTo(outside.progress, connect)", replace: "connect" },
      { find: 'import { mock } … progress.js";', replace: "", file: "spec/an-updater.ts" },
      { find: 'progress: mock<Progress>("progress"),', replace: "" },
    ],
    1: [
      { find: 'import { bySerial } from "./by-serial.js";', replace: "" },
      { find: 'import type { BirchSdk } from "./given/vendor/birch.js";', replace: "" },
      { find: 'import { birchDevices } from "./makers/birch-device.js";', replace: "" },
      { find: "; birch: BirchSdk }", replace: " }" },
      { find: "bySerial({ alder: alderDevices( … (outside.birch) })", replace: "alderDevices(outside.alder)" },
      { find: 'import { SimulatedBirch } … birch.js";', replace: "", file: "spec/an-updater.ts" },
      { find: "birch: new SimulatedBirch(2),", replace: "" },
    ],
  },

  alternatives: [
    {
      name: "page-list",
      differs: "hands each maker a list of pages, and connects to a Birch again for each attempt",
      shares: ["spec/an-updater.ts", "spec/updater.spec.ts"],
      earlier: {
        2: [
          { find: 'import type { Progress } from "./given/progress.js";', replace: "", file: "src/index.ts" },
          { find: 'import { watchWith } from "./watch.js";', replace: "" },
          { find: "; progress: Progress }", replace: " }" },
          { find: ", watchWith(outside.progress)", replace: "" },
          { find: "export type Watch = … Uint8Array]>;", replace: "" },
          { find: ", watch: Watch", replace: "" },
          { find: "const watched = watch(serial, image.length);", replace: "" },
          { find: "flash(image, watched(pages))", replace: "flash(image, pages.entries())" },
          { find: ", () => (pages) => pages.entries()", replace: "" },
        ],
        1: [
          { find: 'import { connector } from "./connector.js";', replace: 'import { alderDevice } from "./alder.js";' },
          { find: 'import type { BirchSdk } from "./given/vendor/birch.js";', replace: "", file: "src/index.ts" },
          { find: "; birch: BirchSdk }", replace: " }" },
          {
            find: "connector(outside.alder, outside.birch)",
            replace: "(serial) => alderDevice(outside.alder, serial)",
          },
        ],
      },
    },
  ],

  naive: {
    differs: "does it all in one function",
    earlier: {
      2: [
        { find: 'import type { Progress } from "./given/progress.js";', replace: "" },
        { find: "; progress: Progress }", replace: " }" },
        { find: "let highest = 0; … percent); };", replace: "" },
        { find: "advance((sector + 1) * link.sectorBytes);", replace: "" },
        { find: "advance(address + port.pageSize);", replace: "" },
      ],
      1: [
        { find: 'import type { BirchSdk } from "./given/vendor/birch.js";', replace: "" },
        { find: "; birch: BirchSdk }", replace: " }" },
        { find: 'if (serial.startsWith("B")) { … continue; }', replace: "" },
      ],
    },
  },

  wrong: [
    {
      name: "one-function",
      dodges: "does it all in one function, with tests at the edge only",
      refusedBy: "clean",
      from: "naive",
    },
    {
      name: "pages-cut-again",
      dodges: "cuts the pages once more, in the code for the second maker",
      refusedBy: "clean",
      stages: [2],
      edits: [
        {
          find: "firmware.eachPage(this.link.sectorBytes, … bytes); });",
          replace: `const size = this.link.sectorBytes;
      for (let sector = 0; sector * size < firmware.image.length; sector++) {
        this.link.wipe(sector);
        this.link.program(sector, firmware.image.subarray(sector * size, (sector + 1) * size));
      }`,
        },
      ],
    },
    {
      name: "attempts-in-adapter",
      dodges: "counts the attempts in the code for one maker, with no comparison",
      refusedBy: "clean",
      edgeTests: true,
      stages: [1],
      edits: [
        {
          find: "this.port.unlock(); try {",
          replace: "for (const _attempt of [1, 2, 3]) {\n    this.port.unlock();\n    try {",
          file: "src/makers/alder-device.ts",
        },
        {
          find: "return this.port.verify(firmware.image); } finally { this.port.lock(); }",
          replace:
            "if (this.port.verify(firmware.image)) return true;\n    } finally { this.port.lock(); } }\n    return false;",
        },
        { find: "const attempts = 3", replace: "const attempts = 1" },
      ],
    },
    {
      name: "happy-path",
      dodges: "keeps the first test, and specifies no failure",
      refusedBy: "catches",
      keeps: ["spec"],
      stages: [1],
    },
  ],

  design: {
    "no-decision-in-adapter": { counters: true },
    "no-wide-role": true,
    "no-repeated-script": true,
    "no-mixed-third-parties": true,
    "no-retry-in-adapter": true,
  },
  unitTests: true,
} satisfies OpenExercise;
