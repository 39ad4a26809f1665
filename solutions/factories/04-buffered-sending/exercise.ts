import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "refactor",

  hints: [
    "`drain` decides *when* a destination is needed. Which of the old class's fields are only there to say *which* one?",
    "Give the sender a factory that hands out a different mock each time: `factory.create.mockReturnValueOnce(first).mockReturnValueOnce(second)`. What a drain leaves in the buffer then shows in the conversation of the next destination.",
    "Replace the `new` with `this.destinations.create()`, before the `try`, and move it with its three fields to `NetworkDestinations`. `WithBackup` is a factory made of two factories: one `try`, one `catch`, and no state.",
  ],

  faults: [
    {
      story: "the sender connected as soon as it had a packet",
      rule: 1,
      hint: "What has the factory heard before the first drain?",
      edits: [
        {
          find: "add(packet: Uint8Array): void {",
          replace:
            'private early?: ReturnType<DestinationFactory["create"]>; add(packet: Uint8Array): void { try { this.early ??= this.destinations.create(); } catch { /* drain tries again */ }',
        },
        {
          find: "const destination = this.destinations.create();",
          replace: "const destination = this.early ?? this.destinations.create(); this.early = undefined;",
        },
      ],
    },
    {
      story: "the newest packet was sent first",
      rule: 2,
      hint: "Each packet is sent. Does anything check when?",
      edits: [{ find: "this.waiting.push(packet);", replace: "this.waiting.unshift(packet);" }],
    },
    {
      story: "each packet had a destination of its own",
      rule: 2,
      hint: "How many packets does one drain send, and how often is the destination closed?",
      edits: [
        {
          find: "const destination = this.destinations.create(); try { for (const packet of [...this.waiting]) { destination.send(packet); this.waiting.shift(); } } finally { destination.close(); }",
          replace:
            "for (const packet of [...this.waiting]) { const destination = this.destinations.create(); try { destination.send(packet); this.waiting.shift(); } finally { destination.close(); } }",
        },
      ],
    },
    {
      story: "the second drain used the destination that the first had closed",
      rule: 3,
      hint: "Does your factory hand out the same mock every time?",
      edits: [
        {
          find: "drain(): void {",
          replace: 'private kept?: ReturnType<DestinationFactory["create"]>; drain(): void {',
        },
        {
          find: "const destination = this.destinations.create();",
          replace: "const destination = (this.kept ??= this.destinations.create());",
        },
      ],
    },
    {
      story: "an empty buffer still connected",
      rule: 4,
      hint: "What if there is nothing to drain?",
      edits: [{ find: "if (this.waiting.length === 0) { return; }", replace: "" }],
    },
    {
      story: "the packet that failed was lost",
      rule: 5,
      hint: "After a failure, what does the next drain send?",
      edits: [
        {
          find: "destination.send(packet); this.waiting.shift();",
          replace: "this.waiting.shift(); destination.send(packet);",
        },
      ],
    },
    {
      story: "packets from before a failure were sent again",
      rule: 5,
      hint: "Is it always the first packet that fails in your spec?",
      edits: [{ find: "this.waiting.shift(); }", replace: "} this.waiting.length = 0;" }],
    },
    {
      story: "the packets were dropped when no destination could be created",
      rule: 6,
      hint: "Sending is not the only thing that can fail.",
      edits: [
        {
          find: "const destination = this.destinations.create();",
          replace:
            "const batch = this.waiting.splice(0); const destination = this.destinations.create(); this.waiting.push(...batch);",
        },
      ],
    },
    {
      story: "the network factory handed out one destination again and again",
      rule: 7,
      hint: "What should a second `create` do?",
      edits: [
        {
          find: "create(): Destination { return new NetworkDestination(this.network, this.host, this.port);",
          replace:
            "private only?: Destination; create(): Destination { return (this.only ??= new NetworkDestination(this.network, this.host, this.port));",
        },
      ],
    },
    {
      story: "the backup was connected, and left open, while the primary worked",
      rule: 8,
      hint: "On a good day, what does the backup hear?",
      edits: [
        {
          find: "try { return this.primary.create(); } catch { return this.backup.create(); }",
          replace: "const spare = this.backup.create(); try { return this.primary.create(); } catch { return spare; }",
        },
      ],
    },
    {
      story: "one failure sent everything to the backup forever",
      rule: 9,
      hint: "The collector comes back. Who notices?",
      edits: [
        {
          find: "create(): Destination { try { return this.primary.create(); } catch {",
          replace:
            "private down = false; create(): Destination { if (this.down) return this.backup.create(); try { return this.primary.create(); } catch { this.down = true;",
        },
      ],
    },
  ],

  alternatives: [
    {
      name: "counts-what-is-sent",
      differs: "sends copies, takes packets out of the buffer at the end of a drain, and ignores a failure to close",
    },
  ],

  design: { "no-peer-creation": true },

  wrong: [
    {
      name: "old-code-left",
      dodges: "writes the new sender, and leaves the buffer that creates its own destination",
      refusedBy: "clean",
      keeps: ["src/old"],
    },
    {
      name: "destination-made-once",
      dodges: "takes the factory, but uses it once, when the sender is made",
      refusedBy: "behaves",
      edits: [
        {
          file: "src/buffered-sender.ts",
          find: "constructor(private readonly destinations: DestinationFactory) {}",
          replace:
            "private readonly destination; constructor(destinations: DestinationFactory) { this.destination = destinations.create(); }",
        },
        { file: "src/buffered-sender.ts", find: "= this.destinations.create();", replace: "= this.destination;" },
      ],
    },
  ],
} satisfies Exercise;
