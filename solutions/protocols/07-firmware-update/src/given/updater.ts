export type Outcome = "updated" | "empty" | "corrupt";

/** What the technician's tool calls. */
export interface Updater {
  update(serial: string, image: Uint8Array): Outcome;
}
