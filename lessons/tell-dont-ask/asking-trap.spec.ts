import { expect, it } from "vitest";
import { type Character, springTrap } from "./asking-trap.js";

it.each([
  ["knight", 8],
  ["thief", 5],
] as const)("should hurt a %s", (kind, health) => {
  const character: Character = {
    kind,
    health: 10,
    equipment: { armour: { thickness: 3 } },
  };

  springTrap(character, 5);

  expect(character.health).toBe(health);
});
