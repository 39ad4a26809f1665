import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "refactor",

  hints: [
    "Which lines of `handle` would change for a new type of message, and which would not? The blank line between them is where to cut.",
    "Specify `MessageInbound` with no real message: `factory.createFrom.calledWith(frame).mockReturnValue(message)`, where `message` is a mock. Specify `PriceMessages` by using what it creates: apply it to a mock price list, or validate it.",
    '`createFrom` is a `switch` on the frame\'s type that returns a new message for each case. Its `default` returns a message whose `validate` throws `new InvalidMessage("unknown type")`, so the inbound needs no branch for it.',
  ],

  faults: [
    {
      story: "a message was applied before it was validated",
      rule: 1,
      hint: "The message hears two things. Does anything check when?",
      edits: [
        { find: "message.applyTo(this.prices);", replace: "" },
        { find: "try { message.validate();", replace: "message.applyTo(this.prices); try { message.validate();" },
      ],
    },
    {
      story: "the inbound still had its own list of known types",
      rule: 1,
      hint: "Would your inbound's spec notice if it looked at the frame's type?",
      edits: [
        {
          find: "const message = this.messages.createFrom(frame);",
          replace:
            'if (!["insert", "update", "delete"].includes(frame.type)) return this.replies.reject(frame.id, "unknown type"); const message = this.messages.createFrom(frame);',
        },
      ],
    },
    {
      story: "a rejected message was still applied",
      rule: 2,
      hint: "The rejection is sent. What else happens after it?",
      edits: [{ find: "error.reason); return;", replace: "error.reason);" }],
    },
    {
      story: "a bug in validation was reported as the sender's mistake",
      rule: 3,
      hint: "Not every error is an `InvalidMessage`.",
      edits: [{ find: "throw error;", replace: "return this.replies.reject(frame.id, String(error));" }],
    },
    {
      story: "a change that the price list refused was acknowledged",
      rule: 3,
      hint: "Validating is not the only step that can throw.",
      edits: [
        {
          find: "message.applyTo(this.prices); this.replies.acknowledge(frame.id);",
          replace: "try { message.applyTo(this.prices); } finally { this.replies.acknowledge(frame.id); }",
        },
      ],
    },
    {
      story: "the factory mixed up an insert's code and name",
      rule: 4,
      hint: "The factory returns a message. Does anything check what that message does?",
      edits: [{ find: "new InsertMessage(code, name, price)", replace: "new InsertMessage(name, code, price)" }],
    },
    {
      story: "an update inserted a second product",
      rule: 5,
      hint: "Is every type of frame followed as far as the price list?",
      edits: [{ find: "prices.reprice(this.code, this.price);", replace: 'prices.insert(this.code, "", this.price);' }],
    },
    {
      story: "a negative price was valid",
      rule: 6,
      hint: '"0 or less" is more than one number.',
      edits: [{ find: "price <= 0", replace: "price === 0" }],
    },
    {
      story: "an update with no name was refused",
      rule: 6,
      hint: "Does a valid frame in your spec ever leave out what it doesn't need?",
      edits: [
        {
          find: "new UpdateMessage(code, price);",
          replace: 'name === "" ? new InsertMessage(code, name, price) : new UpdateMessage(code, price);',
        },
      ],
    },
    {
      story: "a frame of an unknown type was treated as an update",
      rule: 7,
      hint: "What does the factory do with a type that it has never seen?",
      edits: [{ find: "return new UnknownMessage();", replace: "return new UpdateMessage(code, price);" }],
    },
    {
      story: "a delete with no code was valid",
      rule: 8,
      hint: "The new message has two methods.",
      edits: [{ find: 'requireText("code", this.code);', replace: "", file: "src/delete-message.ts" }],
    },
  ],

  alternatives: [
    {
      name: "table-of-types",
      differs:
        "builds its messages from a table, with no classes, checks the price first, and rejects a frame whose message proves invalid while it is applied",
    },
  ],

  design: { "no-peer-creation": true, "no-type-switch": true },

  wrong: [
    {
      name: "one-message",
      dodges: "has the factory return one object that branches on the frame's type",
      refusedBy: "clean",
    },
    {
      name: "old-code-left",
      dodges: "writes the factory, and leaves the old handler that creates its own messages",
      refusedBy: "clean",
      keeps: ["src/old"],
    },
  ],
} satisfies Exercise;
