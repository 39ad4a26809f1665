import path from "node:path";
import { ownPackage, type Workshop } from "../workplace/workplace.js";
import type { Isolation } from "../sandbox/isolation.js";
import { librariesFor } from "../sandbox/libraries.js";
import { Sandbox } from "../sandbox/sandbox.js";

export interface SafetyOptions {
  isolation: Isolation;
  /** Folders that a sandbox must not see even if they lie among the libraries. */
  secrets?: readonly string[];
  secondsPerExercise?: number;
}

/** What all checkers share: how sandboxes are built, and the one that runs the workshop's own code. */
export class SandboxFactory {
  readonly libraries: string[];
  #trusted?: Sandbox;

  constructor(
    readonly workshop: Workshop,
    readonly safety: SafetyOptions,
  ) {
    this.libraries = librariesFor(workshop.catalogue.topics.flatMap(({ name }) => workshop.packagesFrom(name)));
  }

  /** It never runs a submission, so what it finds holds for all of them. */
  get trusted(): Sandbox {
    return (this.#trusted ??= this.create());
  }

  create(): Sandbox {
    const { isolation, secrets = [] } = this.safety;
    const hidden = [path.join(ownPackage, "curriculum"), ...secrets];
    return new Sandbox(isolation, { visible: this.libraries, hidden });
  }

  async close(): Promise<void> {
    await this.#trusted?.close();
  }
}
