import type { OpenExercise } from "@redbar/testkit/exercise";

export default {
  kind: "design",

  hints: [
    "There are two jobs: to decide what a customer is told, and to get it to them. Which of the two needs to know that there is mail?",
    "Test the first job alone. It needs somebody to hand the notice to. Give that role one message, and keep addresses and subjects out of it.",
    "One object or function words the notice and hands it on. Another plays that role and calls the gateway. `createNotifier` creates both, and connects them.",
  ],

  stages: {
    2: {
      hints: [
        "The code that words a notice hands it to one receiver. Could that stay true, if the receiver passed it on?",
        "Choosing by the hour, choosing by the service and sending to several are three small jobs. Each can play the same role as the mail does, and be given other players of it.",
        "Let the text messages fail in the same way as mail, by rejecting. Then no other code needs to know which is which.",
      ],
    },
    3: {
      hints: [
        "Does trying again need to know what it is trying? Does muting?",
        "Write each as a wrapper that plays the same role as what it wraps. Put them around each single channel, not around the pair.",
      ],
    },
  },

  earlier: {
    2: [
      { find: "const usual = { tries: 1, mutedUntil: new Date(0) };", replace: "", file: "spec/a-notifier.ts" },
      { find: ", settings = { mail: usual, sms: usual }", replace: "" },
      { find: "createNotifier({ mail, sms, clock, settings })", replace: "createNotifier({ mail, sms, clock })" },
    ],
  },

  alternatives: [
    {
      name: "route-list",
      differs: "sends the text message before the mail, and has another subject and other errors",
      shares: ["spec/a-notifier.ts"],
    },
  ],

  naive: { differs: "does it all in one function" },

  wrong: [
    {
      name: "one-function",
      dodges: "does it all in one function, with tests at the edge only",
      refusedBy: "clean",
      from: "naive",
    },
    {
      name: "creates-its-channel",
      dodges: "lets the code that words a notice create its own mail channel",
      refusedBy: "clean",
      edgeTests: true,
      stages: [1],
      edits: [
        { find: "new DeliveryNotices(mail)", replace: "new DeliveryNotices(outside.mail)" },
        { find: "const mail = new MailChannel(outside.mail);", replace: "" },
        {
          find: 'import type { Channel } from "./channel.js";',
          replace:
            'import { MailChannel } from "./adapters/mail-channel.js";\nimport type { MailGateway } from "./given/vendor/mail-gateway.js";',
        },
        { find: "private readonly channel: Channel", replace: "private readonly gateway: MailGateway" },
        { find: "this.channel.send", replace: "new MailChannel(this.gateway).send" },
      ],
    },
    {
      name: "retries-in-adapter",
      dodges: "writes a retry loop into the code for one gateway",
      refusedBy: "clean",
      stages: [3],
      edits: [
        {
          find: "constructor(private readonly gateway: SmsGateway) {}",
          replace: "constructor(private readonly gateway: SmsGateway, private readonly tries = 1) {}",
        },
        {
          find: "const { status } = await … ${status}`);",
          replace: `for (let attempt = 0; attempt !== this.tries; attempt++)
      if ((await this.gateway.push({ msisdn: customer.phone, payload: text })).status === "sent") return;
    throw new Error("The SMS gateway is busy");`,
        },
      ],
    },
  ],

  excused: [
    {
      operator: "StringLiteral",
      code: "`The SMS gateway is",
      reason: "The brief leaves open which error `delivered` rejects with.",
    },
  ],

  design: {
    "no-decision-in-adapter": { counters: true },
    "no-mixed-third-parties": true,
    "no-retry-in-adapter": true,
    "no-peer-creation": true,
    "too-many-decisions": { max: 2 },
  },
  unitTests: true,
} satisfies OpenExercise;
