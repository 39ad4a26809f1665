import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "specify",

  hints: [
    "Who else holds a reference to something that the journey holds? Think of what goes in, of what comes out, and of the journey's own methods.",
    "Each new test has one shape: save the journey's content, try to change it, and compare. Change the `Date`, the array and a stop inside the array. And if what you saved is the journey's own array, what does it hold afterwards?",
    "Save the content with `structuredClone({ departure: journey.departure(), stops: journey.stops() })`. Compare after changing the constructor's arguments, after changing the getters' results, and after each of the four methods, on stops that are not in alphabetical order. For rule 9, give `expectValueLaws` journeys that differ in one detail each.",
  ],

  faults: [
    {
      story: "a journey that came back to a station lost its second visit",
      rule: 1,
      hint: "Is every station in your journeys a different one?",
      edits: [
        {
          find: "this.route = stops.map(copyOf);",
          replace: "this.route = [...new Map(stops.map((stop) => [stop.station, copyOf(stop)])).values()];",
        },
      ],
    },
    {
      story: "the journey kept its creator's `Date`",
      rule: 2,
      hint: "A `Date` has setters, and the creator still holds it.",
      edits: [{ find: "this.leavesAt = new Date(departure);", replace: "this.leavesAt = departure;" }],
    },
    {
      story: "the journey kept its creator's array",
      rule: 2,
      hint: "`readonly` on a parameter stops the journey from changing it. Does it stop the caller?",
      edits: [{ find: "this.route = stops.map(copyOf);", replace: "this.route = stops as Stop[];" }],
    },
    {
      story: "the journey copied its creator's array, but shared the stops in it",
      rule: 2,
      hint: "How deep does a copy have to go?",
      edits: [{ find: "this.route = stops.map(copyOf);", replace: "this.route = [...stops];" }],
    },
    {
      story: "`departure` handed out the journey's own `Date`",
      rule: 3,
      hint: "What can a caller do with a result? And does your expected value survive that?",
      edits: [{ find: "return new Date(this.leavesAt);", replace: "return this.leavesAt;" }],
    },
    {
      story: "`stops` handed out the journey's own array",
      rule: 3,
      hint: "Remember the departure board.",
      edits: [{ find: "return this.route.map(copyOf);", replace: "return this.route;" }],
    },
    {
      story: "`stops` handed out a new array of the journey's own stops",
      rule: 3,
      hint: "A caller can change more than the array.",
      edits: [{ find: "return this.route.map(copyOf);", replace: "return [...this.route];" }],
    },
    {
      story: "a delayed journey lost its stops",
      rule: 4,
      hint: "You check what a method changes. What about the rest of its result?",
      edits: [{ find: "MINUTE), this.route)", replace: "MINUTE), [])" }],
    },
    {
      story: "an extended journey shared its last stop with the caller",
      rule: 5,
      hint: "The constructor is not the only way in.",
      edits: [
        {
          find: "return new Journey(this.leavesAt, [...this.route, stop]);",
          replace: "const longer = new Journey(this.leavesAt, this.route); longer.route.push(stop); return longer;",
        },
      ],
    },
    {
      story: "reversing swapped only the first and the last stop",
      rule: 6,
      hint: "How many stops does it take to tell a reversal from a swap?",
      edits: [
        {
          find: "this.route.toReversed()",
          replace: "this.route.map((stop, at, all) => (at % (all.length - 1) === 0 ? all[all.length - 1 - at] : stop))",
        },
      ],
    },
    {
      story: "stations were listed in the order of travel",
      rule: 7,
      hint: "Are the stops in your example in order already?",
      edits: [{ find: ".sort()", replace: "" }],
    },
    {
      story: "`delayedBy` delayed the original journey too",
      rule: 8,
      hint: "The result is right. Is the journey that you started with?",
      edits: [
        {
          find: "new Date(this.leavesAt.getTime() +",
          replace: "new Date(this.leavesAt.setTime(this.leavesAt.getTime() +",
        },
        { find: "MINUTE), this.route)", replace: "MINUTE)), this.route)" },
      ],
    },
    {
      story: "`extendedTo` pushed the stop onto the original journey too",
      rule: 8,
      hint: "Check the original journey after each method.",
      edits: [
        {
          find: "return new Journey(this.leavesAt, [...this.route, stop]);",
          replace: "this.route.push(stop); return new Journey(this.leavesAt, this.route);",
        },
      ],
    },
    {
      story: "`reversed` reversed the original journey too",
      rule: 8,
      hint: "Some methods of an array return a result and change the array as well.",
      edits: [{ find: "toReversed()", replace: "reverse()" }],
    },
    {
      story: "listing the stations sorted the journey itself",
      rule: 8,
      hint: "Even a query can change things. Would sorting show on your example?",
      edits: [
        {
          find: "this.route.map(({ station }) => station).sort()",
          replace: "this.route.sort((a, b) => (a.station < b.station ? -1 : 1)).map(({ station }) => station)",
        },
      ],
    },
    {
      story: "a journey equalled a longer one that began like it",
      rule: 9,
      hint: "Try journeys that differ in one detail each, and compare them both ways.",
      edits: [{ find: "this.route.length === other.route.length", replace: "this.route.length <= other.route.length" }],
    },
  ],

  alternatives: [
    { name: "frozen-inside", differs: "holds only primitives, and returns itself when it is delayed by nothing" },
  ],
} satisfies Exercise;
