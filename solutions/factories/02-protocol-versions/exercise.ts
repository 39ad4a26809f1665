import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "build",

  hints: [
    "You can't look inside a message, or ask for its class. What can you do with one, and where would the effect show?",
    "Create a message, `handle` it, and look at the conversation of the `Sessions` mock that the factory was given. `describe.each` over both factories and their headers runs the shared rules twice. For rule 8, do something between creating and handling.",
    "Write one small class for each meaning, and one function that cuts a frame into header, id and a *copy* of the payload. Version 2 is then a `switch`. Version 1 collects a message for each flag that is set, and returns a message that handles them in turn.",
  ],

  faults: [
    {
      story: "a session was started while its message was only being created",
      rule: 1,
      hint: "What have the sessions heard between creating and handling?",
      edits: [
        {
          find: "private readonly owner: string, private readonly seconds: number, ) {} handle(): void { this.sessions.start(this.id, this.owner, this.seconds); }",
          replace: "owner: string, seconds: number) { sessions.start(id, owner, seconds); } handle(): void {}",
        },
      ],
    },
    {
      story: "version 1 sessions always lasted a minute",
      rule: 2,
      hint: "Do both factories use what their constructor was given?",
      edits: [{ find: "sender, this.lifetimeSeconds)", replace: "sender, 60)", file: "src/version1-messages.ts" }],
    },
    {
      story: "the high byte of the session id was ignored",
      rule: 9,
      hint: "How large are the session ids in your spec?",
      edits: [{ find: "(high << 8) | low", replace: "low" }],
    },
    {
      story: "an empty payload was not delivered",
      rule: 3,
      hint: "What is the shortest frame that carries a payload?",
      edits: [{ find: "this.sessions.deliver(", replace: "if (this.payload.length > 0) this.sessions.deliver(" }],
    },
    {
      story: "a version 2 end only refreshed the session",
      rule: 4,
      hint: "Is each meaning followed to the sessions, in each version?",
      edits: [
        {
          find: "return new SessionEnd(this.sessions, sessionId);",
          replace: "return new SessionRefresh(this.sessions, sessionId, this.lifetimeSeconds);",
        },
      ],
    },
    {
      story: "a refresh mixed up the session id and the lifetime",
      rule: 5,
      hint: "Two arguments are both numbers. Can your test tell them apart?",
      edits: [
        {
          find: "new SessionRefresh(this.sessions, sessionId, this.lifetimeSeconds)",
          replace: "new SessionRefresh(this.sessions, this.lifetimeSeconds, sessionId)",
        },
      ],
    },
    {
      story: "flags were handled in the order of their bits, so a session ended before its last payload",
      rule: 6,
      hint: "What if a device sends its last payload and says goodbye in one frame?",
      edits: [
        { find: "...(flags & END ? [new SessionEnd(this.sessions, sessionId)] : []),", replace: "" },
        {
          find: "...(flags & PAYLOAD",
          replace: "...(flags & END ? [new SessionEnd(this.sessions, sessionId)] : []), ...(flags & PAYLOAD",
        },
      ],
    },
    {
      story: "an unknown bit was ignored when a known flag was set beside it",
      rule: 7,
      hint: "A header can be partly right.",
      edits: [{ find: "flags === 0 || flags & OTHER_BITS", replace: "(flags & ~OTHER_BITS) === 0" }],
    },
    {
      story: "a frame with half a session id was accepted",
      rule: 7,
      hint: "Which is the longest frame that is too short?",
      edits: [{ find: "frame.length < PAYLOAD_OFFSET", replace: "frame.length < PAYLOAD_OFFSET - 1" }],
    },
    {
      story: "a payload changed when the network reused its frame",
      rule: 8,
      hint: "What can happen to a frame while its message waits in the queue?",
      edits: [{ find: "Uint8Array.from(frame.subarray(PAYLOAD_OFFSET))", replace: "frame.subarray(PAYLOAD_OFFSET)" }],
    },
    {
      story: "the version 2 factory kept the sender in a field, so a queued init went to whoever spoke last",
      rule: 8,
      hint: "Does any factory in your spec create two messages?",
      edits: [
        {
          find: "createFrom(frame: Uint8Array, sender: string): Message {",
          replace:
            'private sender = ""; createFrom(frame: Uint8Array, sender: string): Message { this.sender = sender;',
          file: "src/version2-messages.ts",
        },
        {
          find: "return new SessionInit(this.sessions, sessionId, sender, this.lifetimeSeconds);",
          replace: "return { handle: () => this.sessions.start(sessionId, this.sender, this.lifetimeSeconds) };",
        },
      ],
    },
  ],

  alternatives: [
    {
      name: "translates-to-version-2",
      differs: "turns a version 1 frame into version 2 frames, and does nothing when such a message is handled again",
    },
  ],
} satisfies Exercise;
