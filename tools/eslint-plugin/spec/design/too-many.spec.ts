import { describeDesignRule } from "../examples.js";

describeDesignRule("too-many-decisions", {
  valid: {
    "branches that are spread over two functions": {
      options: { max: 1 },
      code: `const a = (n: number) => (n && n > 1 ? 1 : 2), b = (n: number) => { if (n) return; };`,
    },
    "a long condition, and a default": {
      options: { max: 0 },
      code: `const a = (n: number, text: string) => [n > 1 && n < 9 && text, text || "none"];`,
    },
  },
  invalid: {
    "the branches of all methods, and of nested functions": {
      options: { max: 2 },
      code: `
        class Fees { a(n: number) { if (n) return; } private b(n: number) { switch (n) { case 1: case 2: } } } // ← crowded
        function fees(n: number) { n && console.log(); const inner = () => (n ? 1 : 2); if (n) inner(); } // ← crowded`,
    },
    "a chain that picks an answer": {
      options: { max: 1 },
      code: `const judge = (n: number) => (n < 1 && "low") || (n > 9 && "high"); // ← crowded`,
    },
  },
});

describeDesignRule("too-many-peers", {
  prelude: `
    interface Log { write(): void }
    interface Source { read(): string[] }
    interface Sink { put(text: string): void }`,
  valid: {
    "many players of one role, lists, and helpers of its own": {
      options: { max: 2 },
      code: `
        function copy(source: Source, first: Sink, others: Sink[]) {
          const tidy = (text: string, how: (text: string) => string) => how(text.trim());
          for (const text of source.read()) [first, ...others].forEach((sink) => sink.put(tidy(text, String)));
        }`,
    },
    "a root that only passes them on": {
      options: { max: 1 },
      code: `const root = (log: Log, source: Source, sink: Sink) => ({ log, source, sink });`,
    },
  },
  invalid: {
    "objects and functions alike": {
      options: { max: 2 },
      code: `
        class Job { // ← crowded
          constructor(private source: Source, private sink: Sink, private log: () => void) {}
          run() { this.sink.put(this.source.read()[0]); this.log(); }
        }
        const job = ({ read, put }: Source & Sink, log: Log) => () => { put(read()[0]); log.write(); }; // ← crowded`,
    },
  },
});
