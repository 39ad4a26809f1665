import type { OpenExercise } from "@redbar/testkit/exercise";

const flags = ["confirmed", "locked", "paid", "cancelled", "approved", "expired"];

export default {
  kind: "design",

  hints: [
    "Pick a test that blinks. Which flags does the code read that the test does not set? Is the test about any of them?",
    "Three features dig through the same flags to learn one thing. What is that question, and who has all that is needed to answer it?",
    "Put the digging in one place that answers yes or no, and test it with a table of flags. Hand the features something that already has the answer. Their tests can then simply say that an account is active, and leave the rest to `Any`.",
  ],

  stages: {
    2: {
      hints: [
        "Only the meaning of 'active' changes. Which of your tests know that meaning, though they are about something else?",
        "If your records get a random `sponsorship`, an account with no subscription is now active by chance. Set every flag that decides, in the one builder that makes records.",
      ],
    },
  },

  earlier: {
    1: [
      { find: "(this.isSubscribed() || this.isSponsored())", replace: "this.isSubscribed()" },
      { find: "private isSponsored(): boolean { … !sponsorship.expired; }", replace: "" },
      { find: 'it("should be active by a sponsorship … ...details })).isActive()).toBe(false); });', replace: "" },
    ],
  },

  alternatives: [
    {
      name: "functions",
      differs: "sends the mails from the last account to the first",
      shares: ["spec/records.ts", "spec/club.spec.ts"],
      earlier: {
        1: [
          { find: "if (billing.sponsorship … return true;", replace: "" },
          {
            find: "[{ subscription: null, sponsorship: { approved: true, expired: false … expired: true } }, false],",
            replace: "",
          },
        ],
      },
    },
  ],

  naive: { differs: "digs through the flags in each feature", isStarter: true },

  wrong: [
    { name: "untouched", dodges: "leaves the digging in each feature", refusedBy: "clean", from: "naive" },
    {
      name: "every-flag-set",
      dodges: "stops the blinking by setting every flag, and leaves the code as it is",
      refusedBy: "clean",
      from: "naive",
      edgeTests: true,
      stages: [1],
    },
    {
      name: "edge-tests",
      dodges: "gives the question an owner, and still tests the flags through every feature",
      refusedBy: "clean",
      edgeTests: true,
      stages: [1],
    },
    {
      name: "flag-helpers",
      dodges: "reads each flag in a helper, and puts the helpers together again in every feature",
      refusedBy: "clean",
      from: "naive",
      stages: [2],
    },
  ],

  design: { "use-in-one-place": { members: flags }, "no-repeated-combination": { members: flags } },
  smells: ["blinking"],
  unitTests: true,
} satisfies OpenExercise;
