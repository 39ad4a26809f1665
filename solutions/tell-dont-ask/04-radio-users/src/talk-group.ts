import type { Pager } from "./pager.js";
import type { Radio } from "./radio.js";

export class TalkGroup {
  constructor(
    private readonly radios: readonly Radio[],
    private readonly pager: Pager,
  ) {}

  alert(text: string): void {
    for (const user of this.currentUsers()) {
      this.pager.page(user, text);
    }
  }

  unreachableOf(shift: readonly string[]): string[] {
    const reachable = this.currentUsers();
    return shift.filter((user) => !reachable.has(user));
  }

  private currentUsers(): Set<string> {
    // A Set has `add`, so it already plays the role of UserList.
    const users = new Set<string>();
    for (const radio of this.radios) {
      radio.addUsersTo(users);
    }
    return users;
  }
}
