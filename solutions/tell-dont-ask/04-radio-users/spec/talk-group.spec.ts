import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Pager, type Radio, TalkGroup } from "../src/index.js";

/** A kind of radio that no code in `src/` has heard of. */
function aRadioOf(users: string[]): Radio {
  return { addUsersTo: (list) => users.forEach((user) => list.add(user)) };
}

describe("TalkGroup", () => {
  it("should page everyone whom its radios add, be that none, one or several (rule 3)", () => {
    // GIVEN
    const pager = mock<Pager>("pager");
    const [medic, driver, pilot, text] = [Any.string(), Any.string(), Any.string(), Any.string()];
    const group = new TalkGroup([aRadioOf([]), aRadioOf([medic]), aRadioOf([driver, pilot])], pager);

    // WHEN
    group.alert(text);

    // THEN
    expectConversation(pager).toBeInAnyOrder(() => {
      pager.page(medic, text);
      pager.page(driver, text);
      pager.page(pilot, text);
    });
  });

  it("should page a user of several radios once for each alert (rule 4)", () => {
    // GIVEN
    const pager = mock<Pager>("pager");
    const [user, first, second] = [Any.string(), Any.string(), Any.string()];
    const group = new TalkGroup([aRadioOf([user]), aRadioOf([user])], pager);

    // WHEN
    group.alert(first);
    group.alert(second);

    // THEN
    expectConversation(pager).toBe(() => {
      pager.page(user, first);
      pager.page(user, second);
    });
  });

  it("should list those of a shift who are on no radio, in the shift's order (rule 5)", () => {
    // GIVEN
    const pager = mock<Pager>("pager");
    const group = new TalkGroup([aRadioOf(["medic"]), aRadioOf(["visitor", "driver"])], pager);

    // WHEN
    const unreachable = group.unreachableOf(["pilot", "medic", "diver", "driver", "scout"]);

    // THEN
    expect(unreachable).toEqual(["pilot", "diver", "scout"]);
    expectConversation(pager).toBeSilent();
  });

  it("should go by the users that its radios have now (rule 6)", () => {
    // GIVEN
    const pager = mock<Pager>("pager");
    const [before, after, first, second] = [Any.string(), Any.string(), Any.string(), Any.string()];
    const users = [before];
    const group = new TalkGroup([aRadioOf(users)], pager);
    group.alert(first);
    group.unreachableOf([before, after]);

    // WHEN
    users[0] = after;
    const unreachable = group.unreachableOf([before, after]);
    group.alert(second);

    // THEN
    expect(unreachable).toEqual([before]);
    expectConversation(pager).toBe(() => {
      pager.page(before, first);
      pager.page(after, second);
    });
  });
});
