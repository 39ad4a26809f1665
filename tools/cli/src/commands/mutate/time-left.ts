/** Mutants that no test reaches are all judged in the first moment, which says nothing of the rest. */
const settlingMs = 500;
const memoryMs = 60_000;

/** Estimates from the pace of the last minute, since files differ in what their mutants cost. */
export class TimeLeft {
  #samples: { at: number; done: number }[] = [];
  #startedAt: number | undefined;

  /** Such as "about 3 min left", once the pace is known. */
  at(now: number, done: number, total: number): string | undefined {
    this.#startedAt ??= now;
    if (now - this.#startedAt < settlingMs) return undefined;
    this.#samples = this.#samples.filter(
      (each, index, all) => each.done <= done && now - (all[index + 1]?.at ?? now) < memoryMs,
    );
    if (now - (this.#samples.at(-1)?.at ?? -Infinity) >= settlingMs) this.#samples.push({ at: now, done });
    const [first] = this.#samples;
    if (!first || first.done === done || done >= total) return undefined;
    const seconds = Math.ceil(((total - done) * (now - first.at)) / (done - first.done) / 1000);
    const minutes = Math.round(seconds / 60);
    if (seconds < 90) return `about ${seconds} s left`;
    return `about ${minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`} left`;
  }
}
