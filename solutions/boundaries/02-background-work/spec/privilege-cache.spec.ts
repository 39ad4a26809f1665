import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Directory, type FailureLog, PrivilegeCache, type Schedule, type Timer } from "../src/index.js";
import { ManualTimer } from "./manual-timer.js";
import { dustSettles, pending } from "./pending.js";

describe("PrivilegeCache", () => {
  it("should allow nothing and touch nothing before it starts (rule 1)", () => {
    // GIVEN
    const directory = mock<Directory>("directory");
    const timer = mock<Timer>("timer");

    // WHEN
    const cache = aCache({ directory, timer });

    // THEN
    expect(cache.allows(Any.string())).toBe(false);
    expectConversation(directory, timer).toBeSilent();
  });

  it("should ask for a run every ten seconds, without waiting for its first load (rule 2)", () => {
    // GIVEN
    const timer = new ManualTimer();
    const cache = aCache({ directory: { load: () => pending<string[]>().promise }, timer });

    // WHEN
    void cache.start();

    // THEN
    expect(timer.periods).toEqual([10_000]);
  });

  it("should have refreshed by the time that it has started (rule 2)", async () => {
    // GIVEN
    const privilege = Any.string();
    const cache = aCache({ directory: { load: () => dustSettles().then(() => [privilege]) } });

    // WHEN
    await cache.start();

    // THEN
    expect(cache.allows(privilege)).toBe(true);
  });

  it("should allow just the latest privileges by the time that the timer's task ends (rules 2, 3)", async () => {
    // GIVEN
    const [revoked, kept, granted] = Any.arrayOf(Any.string);
    const { cache, directory, timer } = await aStartedCache({ allowing: [revoked, kept] });
    directory.load.mockImplementation(() => dustSettles().then(() => [kept, granted]));

    // WHEN
    await timer.tick();

    // THEN
    expect([revoked, kept, granted].filter((privilege) => cache.allows(privilege))).toEqual([kept, granted]);
  });

  it("should allow nothing after a load that grants nothing (rule 3)", async () => {
    // GIVEN
    const privilege = Any.string();
    const { cache, directory, timer } = await aStartedCache({ allowing: [privilege] });
    directory.load.mockResolvedValue([]);

    // WHEN
    await timer.tick();

    // THEN
    expect(cache.allows(privilege)).toBe(false);
  });

  it("should answer as before while a load is under way (rule 4)", async () => {
    // GIVEN
    const privilege = Any.string();
    const { cache, directory, timer } = await aStartedCache({ allowing: [privilege] });
    directory.load.mockReturnValue(pending<string[]>().promise);

    // WHEN
    void timer.tick();
    await dustSettles();

    // THEN
    expect(cache.allows(privilege)).toBe(true);
  });

  it("should start no load while another is under way (rule 4)", async () => {
    // GIVEN
    const timer = new ManualTimer();
    let loadsUnderWay = 0;
    const load = () => {
      loadsUnderWay++;
      return pending<string[]>().promise;
    };
    void aCache({ directory: { load }, timer }).start();

    // WHEN
    void timer.tick();
    void timer.tick();
    await dustSettles();

    // THEN
    expect(loadsUnderWay).toBe(1);
  });

  it("should log a failed load, and answer as before (rule 5)", async () => {
    // GIVEN
    const log = mock<FailureLog>("log");
    const [privilege, failure] = [Any.string(), Any.error()];
    const { cache, directory, timer } = await aStartedCache({ allowing: [privilege], log });
    directory.load.mockRejectedValue(failure);

    // WHEN
    await timer.tick();

    // THEN
    expect(log.failed).toHaveBeenCalledExactlyOnceWith(failure);
    expect(cache.allows(privilege)).toBe(true);
  });

  it("should go on refreshing after a load has failed (rule 5)", async () => {
    // GIVEN
    const directory = mock<Directory>("directory");
    const timer = new ManualTimer();
    const privilege = Any.string();
    const cache = aCache({ directory, timer });
    directory.load.mockRejectedValue(Any.error());
    await cache.start();
    directory.load.mockResolvedValue([privilege]);

    // WHEN
    await timer.tick();

    // THEN
    expect(cache.allows(privilege)).toBe(true);
  });

  it("should cancel its schedule when it stops (rule 6)", async () => {
    // GIVEN
    const schedule = mock<Schedule>("schedule");
    const cache = aCache({ timer: new ManualTimer(schedule) });
    await cache.start();

    // WHEN
    cache.stop();

    // THEN
    expect(schedule.cancel).toHaveBeenCalledOnce();
  });

  it("should not mind being stopped before it has started (rule 6)", () => {
    // GIVEN
    const cache = aCache();

    // WHEN
    const stopping = () => cache.stop();

    // THEN
    expect(stopping).not.toThrow();
  });
});

function aCache({
  directory = { load: async () => [] } as Directory,
  timer = new ManualTimer() as Timer,
  log = Any.role<FailureLog>("log"),
} = {}) {
  return new PrivilegeCache(directory, timer, log);
}

async function aStartedCache({ allowing, log }: { allowing: string[]; log?: FailureLog }) {
  const directory = mock<Directory>("directory");
  const timer = new ManualTimer();
  const cache = aCache({ directory, timer, log });
  directory.load.mockResolvedValue(allowing);
  await cache.start();
  return { cache, directory, timer };
}
