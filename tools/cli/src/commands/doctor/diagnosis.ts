/** `poor`: Redbar works, but less well than it could. */
export type Diagnosis =
  { health: "well"; found: string } | { health: "poor" | "broken"; found: string; remedy: string };
