import { existsSync } from "node:fs";
import path from "node:path";
import type { Files } from "@redbar/mutation";
import type { Judgement } from "../checks/verdict.js";
import { readText } from "../disk/read-files.js";
import { writeAtomically } from "../disk/write-file.js";
import type { Exercise } from "../exercises/exercise.js";
import { contractFile, isGiven, isSource, pick, sameFiles } from "../exercises/files.js";
import { isRecord } from "../folders/json.js";
import { StoredFormat } from "../folders/stored-format.js";
import { type Cost, costOf, costsOfAnswers } from "./cost.js";
import { reachedFrom } from "./imports.js";
import { requestFile, stageCount, stageNumbers } from "./stages.js";

interface Memory {
  /** The stage that is open. */
  stage: number;
  /** Their own files, from which its cost counts. */
  before: Files;
  /** How many of its acceptance tests those files pass. Known from the first check after it was opened. */
  passedBefore?: number;
  /** By stage, once it was done. */
  costs: Record<number, Cost>;
}

/** What a change request cost. Their own is unknown if it was opened elsewhere, and the others without the answers. */
export interface Costs {
  stage: number;
  yours?: Cost;
  ours?: Cost;
  naive?: Cost;
}

export interface StageNews {
  /** `request`: one is open, and they have done nothing about it but refactor. `finished`: the last one was done. */
  kind: "request" | "finished";
  /** Of the stage that ended. */
  costs: Costs;
}

const format = new StoredFormat<Memory>(
  "stages",
  1,
  ({ stage, before, costs }) =>
    Number.isInteger(stage) &&
    isRecord(before) &&
    Object.values(before).every((text) => typeof text === "string") &&
    isRecord(costs) &&
    Object.values(costs).every((cost) => isRecord(cost) && Object.values(cost).every(Number.isInteger)),
);

const ownOf = (files: Files): Files => pick(files, (file) => !isGiven(file));

/** How far a participant is in an exercise's stages. The requests in their folder show it, so it travels with git. */
export class StageLog {
  /** `memoryFile` holds code, so it stays on this machine. */
  constructor(
    private readonly exercise: Exercise,
    private readonly dir: string,
    private readonly memoryFile: string,
  ) {}

  get current(): number {
    let stage = stageCount(this.exercise);
    while (stage > 1 && !existsSync(path.join(this.dir, requestFile(stage)))) stage--;
    return stage;
  }

  /** Of each change request that they have finished. */
  get costs(): Costs[] {
    const [current, memory] = [this.current, this.#memory()];
    return stageNumbers(this.exercise)
      .filter((stage) => stage > 1 && (stage < current || memory?.costs[stage]))
      .map((stage) => this.#costsOf(stage, memory));
  }

  /** Nothing at stage 1, or while they work on a request. */
  newsFor(files: Files): StageNews | undefined {
    const [stage, memory] = [this.current, this.#memory()];
    if (!memory) return undefined;
    const costsOf = (done: number): Costs => this.#costsOf(done, memory);
    if (stage in memory.costs) return { kind: "finished", costs: costsOf(stage) };
    return sameFiles(memory.before, ownOf(files)) ? { kind: "request", costs: costsOf(stage - 1) } : undefined;
  }

  /** Takes in a check of the open stage. When that is done, the next request is handed out. */
  record(files: Files, judgement: Judgement): void {
    if (judgement.verdict.done) return this.finishStage(files);
    const memory = this.#memory();
    const passed = judgement.betweenStages?.acceptanceTestsPassed;
    if (!memory || passed === undefined || memory.stage in memory.costs) return;
    const passedBefore = memory.passedBefore ?? (sameFiles(memory.before, ownOf(files)) ? passed : -1);
    const isSound = judgement.verdict.checks.every(
      ({ name, status }) => status === "passed" || (name !== "compiles" && name !== "clean"),
    );
    const isRefactoring = isSound && passed <= passedBefore && !this.#preparesNewCode(memory.before, files);
    this.#remember({ ...memory, passedBefore, before: isRefactoring ? ownOf(files) : memory.before });
  }

  finishStage(files: Files): void {
    const [stage, memory] = [this.current, this.#memory()];
    const costs = memory ? { [stage]: costOf(memory.before, files), ...memory.costs } : {};
    const next = this.exercise.stages?.[stage];
    if (!next) return memory && this.#remember({ ...memory, costs });
    this.#remember({ stage: stage + 1, before: ownOf(files), costs });
    // The request itself comes last, since it is what says that the stage is open.
    const { [requestFile(stage + 1)]: request = "", ...given } = next.handout;
    for (const [file, text] of Object.entries(given))
      if (!existsSync(path.join(this.dir, file))) writeAtomically(path.join(this.dir, file), text);
    writeAtomically(path.join(this.dir, requestFile(stage + 1)), request);
  }

  #costsOf(stage: number, memory: Memory | undefined): Costs {
    return { stage, yours: memory?.costs[stage], ...costsOfAnswers(this.exercise, stage) };
  }

  /** Code for the request may be built before it is plugged in, or use the third party that came with it. */
  #preparesNewCode(before: Files, files: Files): boolean {
    const handout = this.exercise.stages?.[this.current - 1]?.handout ?? {};
    const reached = reachedFrom(files, [contractFile]);
    return Object.keys(files).some((file) =>
      isGiven(file) ? file in handout && reached.has(file) : isSource(file) && !reached.has(file) && !(file in before),
    );
  }

  /** Nothing after a reset or a restore has left it behind. */
  #memory(): Memory | undefined {
    const memory = format.parse(readText(this.memoryFile) ?? "", this.memoryFile);
    return memory?.stage === this.current ? memory : undefined;
  }

  #remember(memory: Memory): void {
    writeAtomically(this.memoryFile, format.print(memory));
  }
}
