export interface Character {
  kind: "knight" | "thief";
  health: number;
  equipment: { armour: { thickness: number } };
}

// #region trap
export function springTrap(character: Character, damage: number): void {
  if (character.kind === "knight") {
    const blocked = character.equipment.armour.thickness;
    character.health -= Math.max(0, damage - blocked);
  } else {
    character.health -= damage;
  }
}
// #endregion
