import { Any, expectConversation, mock } from "@redbar/testkit";
import { it } from "vitest";
import { type HealthBar, Knight } from "./knight.js";
import { type Target, Trap } from "./trap.js";

// #region trap
it("should hit whoever springs it", () => {
  const target = mock<Target>("target");
  const damage = Any.integer();

  new Trap(damage).springOn(target);

  expectConversation(target).toBe(() => {
    target.takeHit(damage);
  });
});
// #endregion

// #region knight
it("should lose only what gets through the armour", () => {
  const bar = mock<HealthBar>("bar");
  const [health, armour] = [10, 3];

  new Knight(health, armour, bar).takeHit(armour + 2);

  expectConversation(bar).toBe(() => bar.show(health - 2));
});
// #endregion

// #region weak-hit
it("should lose nothing to a hit that is weaker than the armour", () => {
  const bar = mock<HealthBar>("bar");
  const [health, armour] = [10, 3];

  new Knight(health, armour, bar).takeHit(armour - 1);

  expectConversation(bar).toBe(() => bar.show(health));
});
// #endregion
