export { AdventureFactory } from "./adventure-factory.js";
export type { Disk, SaveFile } from "./disk.js";
export type { Game, GameFactory, Screen } from "./game.js";
export { CorruptSave } from "./given/corrupt-save.js";
