import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { SideBySide } from "../src/index.js";
import { dustSettles, hasEnded, pending } from "./pending.js";

describe("SideBySide", () => {
  it("should start each job once, before any has ended (rule 9)", async () => {
    // GIVEN
    const names = Any.arrayOf(Any.string);
    const started: string[] = [];
    const jobs = names.map((name) => () => {
      started.push(name);
      return pending().promise;
    });

    // WHEN
    void new SideBySide().runAll(jobs);
    await dustSettles();

    // THEN
    expect(started.toSorted()).toEqual(names.toSorted());
  });

  it("should give the results in the order of the jobs, whichever ends first (rule 9)", async () => {
    // GIVEN
    const [slowResult, quickResult] = [Any.string(), Any.string()];
    const slowJob = () => dustSettles().then(() => slowResult);
    const quickJob = async () => quickResult;

    // WHEN
    const results = await new SideBySide().runAll([slowJob, quickJob]);

    // THEN
    expect(results).toEqual([slowResult, quickResult]);
  });

  it("should wait for the other jobs when one has failed (rule 10)", async () => {
    // GIVEN
    const failingJob = () => Promise.reject(Any.error());
    const unfinishedJob = () => pending().promise;

    // WHEN
    const running = new SideBySide().runAll([failingJob, unfinishedJob]);

    // THEN
    expect(await hasEnded(running)).toBe(false);
  });

  it("should fail as the first failed job in the list, whichever failed first (rule 10)", async () => {
    // GIVEN
    const failure = Any.error();
    const goodJob = async () => Any.string();
    const slowlyFailingJob = () => dustSettles().then(() => Promise.reject(failure));
    const quicklyFailingJob = () => Promise.reject(Any.error());

    // WHEN
    const running = new SideBySide().runAll([goodJob, slowlyFailingJob, quicklyFailingJob]);

    // THEN
    await expect(running).rejects.toBe(failure);
  });
});
