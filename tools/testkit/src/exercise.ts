/** The form of `exercise.ts`. Types only: an exercise's description is plain data and imports no code. */
export interface Exercise {
  kind: "build" | "specify" | "refactor" | "repair";
  /** Three steps, from a question to ask yourself down to nearly the answer. */
  hints: [string, string, string];
  /** At least four bugs that a real developer could have written. Every rule of the brief needs one. */
  faults: Fault[];
  /** At least one more correct implementation, different wherever the brief leaves room. */
  alternatives: Alternative[];
  /** Mutants that break no rule of the brief. A spec must tolerate them. */
  excused?: Excuse[];
  /** Design rules that block `clean` here, by name: `true`, or the rule's options. */
  design?: Record<string, true | Record<string, unknown>>;
  /** Spec smells that block `clean` here, by name. Every other smell is advice. */
  smells?: string[];
  /** Exports that must do their work through another, rather than repeat it. Each blocks `clean`. */
  mustUse?: RequiredUse[];
  /** For `repair`: checks before `clean` that the starter's smell itself makes fail. */
  smellAlsoFails?: ("passes" | "fair" | "catches")[];
  /** The cheapest wrong answers, which the gate proves refused. `refactor` and `repair` exercises need two. */
  wrong?: WrongAnswer[];
}

/** The form of `exercise.ts` for the kind `design`, where the participant finds the design. */
export interface OpenExercise extends Pick<Exercise, "hints" | "excused" | "design" | "smells"> {
  kind: "design";
  /** For each change request, by the number of its stage: one to three hints. */
  stages: Record<number, { hints: string[] }>;
  /** For our design, with its acceptance tests. */
  earlier?: EarlierStages;
  /** At least one more good design, whole, in `alternatives/<name>/`. */
  alternatives: (OtherDesign & { name: string })[];
  /** The obvious first design, in `naive/`. It keeps the rules, and each request costs more in it. */
  naive: OtherDesign & {
    /** The tangled starter is its stage 1. */
    isStarter?: true;
  };
  wrong: OpenWrongAnswer[];
  /** Each decision must be caught by a test that does not go through the edge. */
  unitTests?: true;
}

/** By stage, the edits that take a design back to it from the stage after. They follow the files of `earlier/<N>/`. */
export type EarlierStages = Record<number, Edit[]>;

export interface OtherDesign {
  /** One line that completes "Correct code that …". */
  differs: string;
  earlier?: EarlierStages;
  /** Files or folders that it takes from our design at the same stage, such as `spec/builders.ts`. */
  shares?: string[];
}

export interface OpenWrongAnswer extends WrongAnswer {
  /** The design that it starts from: `naive`, or the name of an alternative. Ours, if left out. */
  from?: string;
  /** The acceptance tests are its spec, so all of its tests go through the edge. */
  edgeTests?: true;
  /** The stages at which it is tried. All, if left out. */
  stages?: number[];
}

/**
 * The reference's `src/` and `spec/`, with the starter's files that it `keeps` laid over them, then the files of
 * `wrong/<name>/`, and then the edits. A layer that has a spec file replaces the spec files below it.
 */
export interface WrongAnswer {
  name: string;
  /** One line that completes "An answer that …". */
  dodges: string;
  /** The check that must fail. Unless it is one of them, `compiles` and `passes` must pass. */
  refusedBy: "compiles" | "passes" | "behaves" | "fair" | "catches" | "clean";
  /** Files or folders of the starter, such as `spec` or `src/old`. */
  keeps?: string[];
  /** These may change `spec/` too. */
  edits?: Edit[];
}

/** Proved by behaviour: when `used` is broken, a reference test that names `user` and not `used` must fail. */
export interface RequiredUse {
  /** An export of the contract. */
  user: string;
  /** Another export, which is broken whole, or one method of it, such as `CompanyPolicies.applyRaise`. */
  used: string;
  /** What to do, and why. */
  remedy: string;
  /** For a null object, which is broken by making it throw. Anything else is made to do nothing. */
  doesNothing?: true;
}

/**
 * Replaces text that stands exactly once in the reference's `src/`. Runs of white space match each other, and ` … `
 * matches all up to the text after it.
 */
export interface Edit {
  find: string;
  replace: string;
  /** Such as `src/alarm.ts`. Needed only when `find` stands in several files. */
  file?: string;
}

export interface Fault {
  /** One line that completes "Your spec stayed green when …". */
  story: string;
  /** The number of the brief's rule that it breaks. */
  rule: number;
  /** A nudge towards the missing test that gives away neither the story nor the code. */
  hint: string;
  edits: Edit[];
  /** It loosens a type and changes nothing at run time, so only a `@ts-expect-error` catches it. */
  typesOnly?: true;
}

/** The reference, with the files of `alternatives/<name>/` laid over its `src/`, and then the edits. */
export interface Alternative {
  name: string;
  /** One line that completes "Your test fails on correct code that …". */
  differs: string;
  edits?: Edit[];
}

/** Names mutants by what they change, never by line, so that it outlives edits around it. */
export interface Excuse {
  operator: string;
  /** The code that the mutant replaces, or its start. */
  code: string;
  /** What the code becomes, or its start. Needed only when the operator makes several mutants there. */
  becomes?: string;
  /** Needed only when the same code stands in several files. */
  file?: string;
  /** Why this breaks no rule, in the brief's terms. Participants see it when a test of theirs rejects the mutant. */
  reason: string;
  /** It changes nothing among real collaborators, but a fair stub can show it. A spec may catch it or miss it. */
  mayBeCaught?: true;
}
