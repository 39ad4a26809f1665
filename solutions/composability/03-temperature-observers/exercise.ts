import type { Exercise } from "@redbar/testkit/exercise";

const registering = "this.observer = observer;";
const guard = "if (this.latest === undefined) return;";

export default {
  kind: "build",

  hints: [
    "For each reference that an object gets, ask how long it should keep it. Which test would go red if it kept it longer, or forgot it sooner?",
    "Let the thermometer give a different reading each time, with `mockReturnValueOnce` or a small fake. A reference that is kept too long shows only at the next `measure`, so measure once more, and put both observers in one conversation.",
    "Start the sensor's field as `new NullObserver()`, and keep the latest reading, a total and a count. For the watch, stub the factory with `incidents.createFor.calledWith(temperature).mockReturnValue(incident)`, and verify only that the incident is raised. Try two overheatings in a row.",
  ],

  faults: [
    {
      story: "the mean was that of the last mean and the new reading",
      rule: 1,
      hint: "How many readings does it take before a wrong average differs from the right one?",
      edits: [
        {
          find: "this.total += this.latest;",
          replace:
            "this.total = this.count === 0 ? this.latest : ((this.total / this.count + this.latest) / 2) * (this.count + 1);",
        },
      ],
    },
    {
      story: "a reading of 0 degrees was treated as no reading",
      rule: 1,
      hint: "Which everyday temperature in a cold store is falsy?",
      edits: [{ find: guard, replace: "if (!this.latest) return;" }],
    },
    {
      story: "a sensor with no observer skipped its measurements",
      rule: 2,
      hint: "Is somebody always registered before your first `measure`?",
      edits: [
        { find: "measure(): void {", replace: "measure(): void { if (this.observer instanceof NullObserver) return;" },
      ],
    },
    {
      story: "a replaced observer went on being notified",
      rule: 3,
      hint: "Is anybody listening to the observer that should hear nothing more?",
      edits: [
        {
          find: registering,
          replace:
            "const previous = this.observer; this.observer = { notify(current, mean) { previous.notify(current, mean); observer.notify(current, mean); } };",
        },
      ],
    },
    {
      story: "registering an observer reset the mean",
      rule: 3,
      hint: "Whose readings are they: the observer's or the sensor's?",
      edits: [{ find: registering, replace: `${registering} this.total = 0; this.count = 0;` }],
    },
    {
      story: "a visitor who asked once became the registered observer",
      rule: 4,
      hint: "Who hears the next measurement after a report?",
      edits: [{ find: guard, replace: `${registering} ${guard}` }],
    },
    {
      story: "a sensor that had never measured reported 0 degrees",
      rule: 5,
      hint: "What is the latest of no readings?",
      edits: [{ find: `${guard} observer.notify(this.latest,`, replace: "observer.notify(this.latest ?? 0," }],
    },
    {
      story: "the null observer threw an error",
      rule: 6,
      hint: "Doing nothing is a behaviour too.",
      edits: [
        {
          find: "_mean: number): void {}",
          replace: '_mean: number): void { throw new Error("Not implemented yet"); }',
        },
      ],
    },
    {
      story: "a broadcast reached its observers last to first",
      rule: 7,
      hint: "It checks that each observer hears. Does anything check when?",
      edits: [{ find: "of this.observers", replace: "of this.observers.toReversed()" }],
    },
    {
      story: "the first incident was raised again for every later overheating",
      rule: 8,
      hint: "How long should the watch keep what its factory makes?",
      edits: [
        {
          find: "implements TemperatureObserver { constructor( private readonly limit",
          replace:
            'implements TemperatureObserver { private kept?: ReturnType<IncidentFactory["createFor"]>; constructor( private readonly limit',
        },
        { find: "const incident =", replace: "const incident = this.kept ??=" },
      ],
    },
    {
      story: "the incident was made for the limit, not for the temperature",
      rule: 8,
      hint: "Does your factory give the same incident whatever it is asked for?",
      edits: [{ find: "createFor(current)", replace: "createFor(this.limit)" }],
    },
    {
      story: "a high mean raised an incident though the store had cooled",
      rule: 9,
      hint: "The watch is told two numbers. Are they ever on different sides of the limit?",
      edits: [{ find: "current <= this.limit", replace: "current <= this.limit && _mean <= this.limit" }],
    },
  ],

  alternatives: [
    {
      name: "history",
      differs:
        "adds up the readings last to first, skips one that fails, and broadcasts on past an observer that throws",
      edits: [
        {
          find: "observer.notify(current, mean);",
          replace: "try { observer.notify(current, mean); } catch { /* The others still want to know. */ }",
        },
      ],
    },
  ],

  design: {
    "no-type-switch": true,
    "no-optional-peer": { types: ["TemperatureObserver"] },
    "no-stub-and-verify": { counted: ["read", "createFor"] },
  },
  smells: ["no-stub-and-verify"],
  mustUse: [
    {
      user: "Sensor",
      used: "NullObserver",
      doesNothing: true,
      remedy: "Start with a `NullObserver`, so that `Sensor` never asks whether it has an observer.",
    },
  ],
} satisfies Exercise;
