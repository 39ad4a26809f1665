/** A design, as its types show it. */
export interface Structure {
  parts: Part[];
  relations: Relation[];
}

/** A top-level class, function or role. A role is an interface with methods, or the type of a function. */
export interface Part {
  name: string;
  kind: "class" | "function" | "role";
  file: string;
  line: number;
  /** It is in `src/given/`. */
  isGiven: boolean;
}

export interface Relation {
  /** Indexes of `parts`. */
  from: number;
  to: number;
  kind: "calls" | "plays" | "creates";
  /** For `calls`: the methods. */
  messages: string[];
}
