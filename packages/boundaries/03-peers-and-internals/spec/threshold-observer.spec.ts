import { Any, mock } from "@redbar/testkit";
import { describe, expect, it, vi } from "vitest";
import { type Observer, ThresholdObserver } from "../src/index.js";

describe("ThresholdObserver", () => {
  it("should increment its counter", () => {
    const observer = new ThresholdObserver(Any.integer(), Any.role<Observer>());
    const increment = vi.spyOn(observer["counter"], "increment");

    observer.notify(Any.string());

    expect(increment).toHaveBeenCalledOnce();
  });

  it("should notify when the counter says so", () => {
    const next = mock<Observer>("next");
    const observer = new ThresholdObserver(Any.integer(), next);
    const event = Any.string();
    vi.spyOn(observer["counter"], "exceeds").mockReturnValue(true);

    observer.notify(event);

    expect(next.notify).toHaveBeenCalledWith(event);
  });
});
