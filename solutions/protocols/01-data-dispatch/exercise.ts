import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "build",

  hints: [
    "If the three calls came in another order, or one came twice, which of your tests would go red?",
    "Specify the whole conversation in one assertion: `expectConversation(channel).toBe(() => { … })`. Then make `send` throw, and then `open`, and specify those conversations too.",
    "Call `open()` before a `try`, `send(data)` inside it and `close()` in its `finally`. Make a call fail with `channel.send.mockImplementation(throwing(failure))`, and check both what is thrown and what the channel heard.",
  ],

  faults: [
    {
      story: "the channel was never opened",
      rule: 2,
      hint: "Your spec looks at what is sent. What must happen before that?",
      edits: [{ find: "this.channel.open();", replace: "" }],
    },
    {
      story: "the channel was opened twice",
      rule: 2,
      hint: "It checks that each message is sent. Does anything check how often?",
      edits: [{ find: "this.channel.open();", replace: "this.channel.open(); this.channel.open();" }],
    },
    {
      story: "the channel was closed before sending",
      rule: 2,
      hint: "It checks that each message is sent. Does anything check when?",
      edits: [
        {
          find: "try { this.channel.send(data); } finally { this.channel.close(); }",
          replace: "this.channel.close(); this.channel.send(data);",
        },
      ],
    },
    {
      story: "the channel stayed open after sending failed",
      rule: 5,
      hint: "What does the channel hear after `send` throws?",
      edits: [
        {
          find: "try { this.channel.send(data); } finally { this.channel.close(); }",
          replace: "this.channel.send(data); this.channel.close();",
        },
      ],
    },
    {
      story: "a failure to send was swallowed",
      rule: 5,
      hint: "How does the caller learn that its data never left?",
      edits: [{ find: "} finally {", replace: "} catch { return; } finally {" }],
    },
    {
      story: "the channel was closed after it had failed to open",
      rule: 6,
      hint: "`send` is not the only call that can throw.",
      edits: [{ find: "this.channel.open(); try {", replace: "try { this.channel.open();" }],
    },
    {
      story: "creating the dispatch probed the channel",
      rule: 1,
      hint: "What has the channel heard before the first `dispatch`?",
      edits: [{ find: "channel: Channel) {}", replace: "channel: Channel) { channel.open(); channel.close(); }" }],
    },
    {
      story: "the last byte was lost",
      rule: 3,
      hint: "It checks that something is sent. Does anything check what?",
      edits: [{ find: "send(data);", replace: "send(data.slice(0, -1));" }],
    },
    {
      story: "empty data was skipped",
      rule: 4,
      hint: "Which input would tempt someone to return early?",
      edits: [{ find: "this.channel.open();", replace: "if (data.length === 0) return; this.channel.open();" }],
    },
  ],

  alternatives: [{ name: "defensive-copy", differs: "sends a copy of the bytes, and ignores a failure to close" }],
} satisfies Exercise;
