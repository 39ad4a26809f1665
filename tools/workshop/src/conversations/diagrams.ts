import type { Files, TestResult } from "@redbar/mutation";
import type { Conversation } from "@redbar/testkit/recording";
import type { Checker, Submission } from "../checks/checker.js";
import type { CheckContext } from "../checks/context.js";
import type { OwnTests } from "../checks/facts/own-tests.js";
import type { Exercise } from "../exercises/exercise.js";
import { sourceOf } from "../exercises/files.js";
import type { Structure } from "../structure/structure.js";
import { type MissedConversation, missedConversation } from "./missed-conversation.js";
import { record } from "./record.js";

/** What there is to draw of one submission. Each is worked out when it is first asked for, so no check waits for it. */
export class Diagrams {
  readonly #known = new Map<string, Promise<unknown>>();

  constructor(
    private readonly checker: Pick<Checker, "withContext">,
    private readonly exercise: Exercise,
    private readonly submission: Submission,
    private readonly signal?: AbortSignal,
  ) {}

  /** Of one of their tests on their code. Nothing if it does not run to its end. */
  async conversationOf(
    { id, file }: Pick<TestResult, "id" | "file">,
    { isCutShort }: Pick<OwnTests, "isCutShort">,
  ): Promise<Conversation | undefined> {
    // It runs among its neighbours, as it did for the checks, unless one of them never ends.
    const run = { specs: [{ path: file }], only: isCutShort ? [id] : undefined };
    const tests = await this.#once(["test", run], (context) => record(context, context.files, run));
    return tests.find((test) => test.id === id)?.conversation;
  }

  /** `changed` holds the files of a missed fault or mutant. */
  missedConversation(changed: Files): Promise<MissedConversation | undefined> {
    return this.#once(["missed", changed], (context) => missedConversation(context, changed));
  }

  structure(): Promise<Structure> {
    return this.#once("structure", (context) =>
      context.analyse("structureOf", [context.project(sourceOf(context.files))]),
    );
  }

  #once<Result>(about: unknown, work: (context: CheckContext) => Promise<Result>): Promise<Result> {
    const key = JSON.stringify(about);
    if (!this.#known.has(key))
      this.#known.set(key, this.checker.withContext(this.exercise, this.submission, work, this.signal));
    return this.#known.get(key) as Promise<Result>;
  }
}
