import type { Pager } from "./pager.js";
import type { Radio } from "./radio.js";

export class TalkGroup {
  readonly #members: readonly Radio[];
  readonly #pager: Pager;

  constructor(radios: readonly Radio[], pager: Pager) {
    this.#members = radios.toReversed();
    this.#pager = pager;
  }

  alert(text: string): void {
    const names: string[] = [];
    this.#visit((user) => {
      if (!names.includes(user)) names.unshift(user);
    });
    for (const user of names.reverse()) {
      try {
        this.#pager.page(user, text);
      } catch {
        // One dead pager must not keep the alert from the others.
      }
    }
  }

  unreachableOf(shift: readonly string[]): string[] {
    let missing = [...shift];
    this.#visit((user) => {
      missing = missing.filter((other) => other !== user);
    });
    return missing;
  }

  #visit(add: (user: string) => void): void {
    this.#members.forEach((radio) => radio.addUsersTo({ add }));
  }
}
