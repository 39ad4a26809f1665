export function sum(_profits: readonly number[]): number {
  throw new Error("Not implemented yet");
}

export function bestRun(_profits: readonly number[]): number {
  throw new Error("Not implemented yet");
}
