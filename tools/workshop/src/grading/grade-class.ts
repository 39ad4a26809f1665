import { setMaxListeners } from "node:events";
import { availableParallelism, totalmem } from "node:os";
import { digest } from "../folders/digest.js";
import type { Workshop } from "../workplace/workplace.js";
import { inOrder, type Match } from "../roster/matching.js";
import { withCopiesNamed } from "./copies.js";
import type { Course } from "./course.js";
import { SandboxedChecker } from "./sandboxed-checker.js";
import { assignmentOf, type Grades, type Participant, type Shard } from "./grades.js";
import { Grader } from "./grader.js";
import { type SafetyOptions, SandboxFactory } from "./sandbox-factory.js";
import { ResultStore } from "./result-store.js";
import { shareOf } from "./shards.js";

export interface GradingOptions extends SafetyOptions {
  /** The folder in which results are kept between runs. */
  store: string;
  shard?: Shard;
  /** How many submissions are graded at once. */
  jobs?: number;
  signal?: AbortSignal;
  /** Called after each exercise of each submission. */
  onExercise?(): void;
  onParticipant?(participant: Participant): void;
}

export interface Grading {
  grades: Grades;
  effort: Grader["effort"];
}

/** About what a checker and its sandbox take together. */
const memoryPerJob = 2 ** 30;

export async function gradeClass(workshop: Workshop, course: Course, options: GradingOptions): Promise<Grading> {
  const { isolation, shard, jobs = usualJobs(), onExercise = () => {} } = options;
  const sandboxes = new SandboxFactory(workshop, options);
  const grader = new Grader(course, new ResultStore(options.store), isolation.isolated);
  const people = shareOf(course.people, shard);
  const participants: Participant[] = [];

  const failed = new AbortController();
  const signal = AbortSignal.any([failed.signal, ...(options.signal ? [options.signal] : [])]);
  setMaxListeners(0, signal);
  const queue = sharingASubmission(people).values();
  const work = async (): Promise<void> => {
    const checker = new SandboxedChecker(sandboxes, signal);
    try {
      for (const members of queue) {
        signal.throwIfAborted();
        const outcome = await grader.grade(members[0]?.folder, checker, onExercise);
        for (const participant of members.map((member) => ({ ...member, ...outcome }))) {
          participants.push(participant);
          options.onParticipant?.(participant);
        }
      }
    } catch (error) {
      failed.abort(error);
    } finally {
      await checker.close();
    }
  };
  await Promise.all(Array.from({ length: Math.min(jobs, people.length) }, work));
  await sandboxes.close();
  signal.throwIfAborted();

  const grades: Grades = {
    shard: shard && { ...shard, of: digest(JSON.stringify(course.people)) },
    isolated: isolation.isolated,
    whyNotIsolated: isolation.isolated ? undefined : isolation.why,
    notes: course.notes.length > 0 ? course.notes : undefined,
    exercises: course.exercises.map((exercise) => assignmentOf(exercise, grader.digestOf(exercise))),
    participants: withCopiesNamed(inOrder(participants)),
  };
  return { grades, effort: grader.effort };
}

function sharingASubmission(people: readonly Match[]): Match[][] {
  const groups = new Map<unknown, Match[]>();
  for (const person of people) {
    const key = person.folder ?? person;
    groups.set(key, [...(groups.get(key) ?? []), person]);
  }
  return [...groups.values()];
}

function usualJobs(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(1, Math.min(availableParallelism(), Math.floor(memory / memoryPerJob) - 1));
}
