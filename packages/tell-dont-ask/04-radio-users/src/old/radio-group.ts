import type { Pager } from "../pager.js";
import { RadioSet } from "./radio-set.js";

export class RadioGroup {
  constructor(
    private readonly radios: readonly RadioSet[],
    private readonly pager: Pager,
  ) {}

  alert(text: string): void {
    const paged: string[] = [];
    for (const radio of this.radios) {
      if (!paged.includes(radio.getPrimaryUser())) {
        this.pager.page(radio.getPrimaryUser(), text);
        paged.push(radio.getPrimaryUser());
      }
    }
  }

  unreachableOf(shift: readonly string[]): string[] {
    return shift.filter((user) => !this.radios.some((radio) => radio.getPrimaryUser() === user));
  }
}
