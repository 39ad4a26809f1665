import type { Progress } from "./given/progress.js";
import type { Watch } from "./updater.js";

export function watchWith(progress: Progress): Watch {
  return (serial, length) => {
    let highest = 0;
    return function* (pages) {
      let written = 0;
      for (const [number, page] of pages.entries()) {
        yield [number, page];
        written += page.length;
        const percent = Math.floor((100 * written) / length);
        if (percent > highest) progress.report(serial, (highest = percent));
      }
    };
  };
}
