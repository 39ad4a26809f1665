import type { OpenExercise } from "@redbar/testkit/exercise";

export default {
  kind: "design",

  hints: [
    "Which lines does every test expect? Which collaborator would a report not need, if it made only its rows?",
    "If each report calls a helper for its header, each report's test still sees the header. Turn the call around: could the code for the header and the footer be handed a report, or its rows?",
    "Let each report make its rows from the ledger alone. Write one wrapper that takes a title, the office and any report, and is a report itself. Test it once, around made-up rows. `createReports` wraps each of the three.",
  ],

  stages: {
    2: {
      hints: [
        "Who decides that the stock report has a header: the report, or the code that plugs things together?",
        "The commission and the reserve were both 5% by chance. If they share a number or a function, separate them first, while all is green.",
      ],
    },
  },

  earlier: {
    1: [
      {
        find: "new StockReport(ledger)",
        replace: 'new FramedReport("Stock", new StockReport(ledger), office)',
        file: "src/index.ts",
      },
      ...["src/commissions-report.ts", "acceptance/wholesaler.ts"].map((file) => ({
        file,
        find: "commissionPercent = 7",
        replace: "commissionPercent = 5",
      })),
      { find: '["sales", "commissions"];', replace: '["sales", "commissions", "stock"];' },
      { find: "seller 7%", replace: "seller 5%" },
      { find: "${name}: 700", replace: "${name}: 500" },
      { find: '["commissions", "Commissions"],', replace: '["commissions", "Commissions"],\n    ["stock", "Stock"],' },
      { find: 'it("should leave the stock … toEqual([]); });', replace: "" },
    ],
  },

  alternatives: [
    {
      name: "functions",
      differs: "asks the office for the footer's details first",
      earlier: {
        1: [
          { find: "stockRows(ledger.items())", replace: 'frame(office, "Stock", stockRows(ledger.items()))' },
          { find: "soldCents, 7", replace: "soldCents, 5" },
          { find: "Cem: 700", replace: "Cem: 500" },
          { find: "stock.lines()).toEqual([])", replace: 'stock.lines()[0]).toBe("Acme: Stock")' },
        ],
      },
    },
  ],

  naive: { differs: "writes the header and the footer in each report", isStarter: true },

  wrong: [
    { name: "untouched", dodges: "leaves the header and the footer in each report", refusedBy: "clean", from: "naive" },
    {
      name: "helpers",
      dodges: "has each report call a helper for its header and footer",
      refusedBy: "clean",
      from: "functions",
      stages: [1],
    },
    {
      name: "old-spec",
      dodges: "has a wrapper, and still repeats the header in every test",
      refusedBy: "clean",
      keeps: ["spec"],
      stages: [1],
    },
    {
      name: "copied-details",
      dodges: "hands each report the office's details, and leaves the header and the footer in it",
      refusedBy: "clean",
      from: "naive",
      stages: [2],
    },
  ],

  design: {
    "no-mixed-third-parties": {
      thirdParties: ["src/given/ledger.ts", "src/given/office.ts"],
      helpers: true,
      allowIn: ["createReports"],
    },
    "use-in-one-place": { members: ["company", "user", "today", "helpDesk"] },
    "no-repeated-text": { texts: ["Printed", "Questions"] },
  },
  unitTests: true,
} satisfies OpenExercise;
