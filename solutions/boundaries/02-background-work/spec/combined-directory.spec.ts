import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { CombinedDirectory, type Directory, type JobRunner } from "../src/index.js";
import { dustSettles, pending } from "./pending.js";

describe("CombinedDirectory", () => {
  it("should hand over a job for each directory in one go, and ask none itself (rule 7)", async () => {
    // GIVEN a runner that never gets round to its jobs
    const directories = [mock<Directory>("staff"), mock<Directory>("partners")];
    const batchSizes: number[] = [];
    const runner: JobRunner = {
      runAll: (jobs) => {
        batchSizes.push(jobs.length);
        return pending<never>().promise;
      },
    };

    // WHEN
    void new CombinedDirectory(directories, runner).load();
    await dustSettles();

    // THEN
    expect(batchSizes).toEqual([directories.length]);
    expectConversation(...directories).toBeSilent();
  });

  it("should answer with the privileges of all its directories (rule 8)", async () => {
    // GIVEN
    const grants = Any.arrayOf(() => Any.arrayOf(Any.string));
    const directories = grants.map((privileges) => ({ load: async () => privileges }));

    // WHEN
    const privileges = await new CombinedDirectory(directories, aPlainRunner()).load();

    // THEN
    expect(privileges.toSorted()).toEqual(grants.flat().toSorted());
  });

  it("should fail, and not answer in part, when a directory fails (rule 8)", async () => {
    // GIVEN
    const failure = Any.error();
    const directories = [{ load: async () => [Any.string()] }, { load: () => Promise.reject(failure) }];

    // WHEN
    const loading = new CombinedDirectory(directories, aPlainRunner()).load();

    // THEN
    await expect(loading).rejects.toBe(failure);
  });
});

function aPlainRunner(): JobRunner {
  return { runAll: (jobs) => Promise.all(jobs.map((job) => job())) };
}
