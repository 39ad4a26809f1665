import type { Settings } from "./given/services.js";
import type { PageSize } from "./page-size.js";

const usualSize = 50;
const largestSize = 200;

export class PageSizeSetting implements PageSize {
  constructor(private readonly settings: Settings) {}

  current(): number {
    const size = Number(this.settings.get("import.pageSize"));
    return Number.isInteger(size) && size >= 1 && size <= largestSize ? size : usualSize;
  }
}
