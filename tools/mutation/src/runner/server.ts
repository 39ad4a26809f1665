import type { HostCall, Lane, RawPlace } from "./messages.js";
import type { Place, SpecFile, Version } from "./run.js";

/** The kind of worker that a spec needs, and its tags: both can be set by a comment in the file. */
export interface Placement {
  lane: Lane;
  tags: string[];
}

/** What workers need of their host: settings and modules. It runs no test. */
export interface Server {
  /** Whether the config lets spec files run side by side. */
  readonly allowsParallelFiles: boolean;
  /** The project's spec files. Runs its `globalSetup`, which `close` tears down. */
  findSpecs(root: string): Promise<SpecFile[]>;
  /** The files that this `globalSetup` loaded, from the root. */
  readonly loadedBySetUp?: ReadonlySet<string>;
  placementOf(spec: SpecFile, version: Version): Placement | Promise<Placement>;
  answer(lane: Lane, version: Version, method: HostCall, args: unknown[]): Promise<unknown>;
  originalPlaces(lane: Lane, version: Version, places: readonly RawPlace[]): Place[];
  close(): Promise<void>;
}
