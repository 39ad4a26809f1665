import { awkward, fc, scenario, watch, type World } from "@redbar/testkit/scenarios";
import { CorruptSave } from "./src/given/corrupt-save.js";
import type { Disk, Game, SaveFile, Screen } from "./src/index.js";

type Code = typeof import("./src/index.js");

interface Save {
  level?: number;
  health?: number;
  items?: string[];
  /** The step that fails, the first time that it is tried. */
  fails?: string;
  error?: unknown;
  /** How long each step takes. */
  milliseconds?: number;
  /** The field that takes ten times as long to read. */
  slowField?: string;
}

const items = fc.option(fc.array(fc.oneof(fc.constantFrom("rope", "torch"), awkward.text()), { maxLength: 12 }), {
  nil: undefined,
  freq: 4,
});
const goodSave = fc.record({ level: awkward.integer(1, 12), health: awkward.integer(1, 100), items });
const anySave = fc
  .tuple(
    goodSave,
    fc.oneof(
      fc.constant({}),
      fc.record({ level: fc.constantFrom(undefined, 0, -1, 13, 100) }),
      fc.record({ health: fc.constantFrom(undefined, 0, -1, 101) }),
      fc.record({ fails: fc.constantFrom("open", "level", "health", "items"), error: awkward.thrown() }),
    ),
    fc.constantFrom(5, 7, 5, 60_000),
    fc.constantFrom(undefined, "level", "health", "items"),
  )
  .map(([save, damage, milliseconds, slowField]): Save => ({ ...save, ...damage, milliseconds, slowField }));

const aScreen = (world: World): Screen => world.spy("screen", { showLevel() {}, showHero() {} });

/** A file whose every step takes time, and which notes how it is used. */
class SlowFile {
  readonly use = { opens: 0, closes: 0, readsAfterClose: 0, readsCutOff: 0, isClosed: false };
  #hasFailed = false;

  constructor(readonly save: Save) {}

  async open(): Promise<SaveFile> {
    this.use.opens++;
    await this.#step("open");
    return {
      readNumber: async (field) => (
        await this.#read(field),
        field === "level" || field === "health" ? this.save[field] : undefined
      ),
      readList: async (field) => (await this.#read(field), field === "items" ? this.save.items : undefined),
      close: async () => {
        this.use.closes++;
        await this.#step("close");
        this.use.isClosed = true;
      },
    };
  }

  async #read(field: string): Promise<void> {
    if (this.use.closes > 0) this.use.readsAfterClose++;
    await this.#step(field);
    if (this.use.closes > 0) this.use.readsCutOff++;
  }

  async #step(name: string): Promise<void> {
    const { milliseconds = 0, slowField } = this.save;
    await new Promise((done) => setTimeout(done, name === slowField ? milliseconds * 10 : milliseconds));
    if (this.#hasFailed || name !== this.save.fails) return;
    this.#hasFailed = true;
    throw this.save.error;
  }
}

function ruleOfLoading({ level = 0, health = 0, items, fails }: Save): number {
  if (fails) return 7;
  if (level < 1 || level > 12 || health < 1 || health > 100) return 6;
  return items ? 4 : 5;
}

export default [
  scenario({
    name: "saves are loaded from a slow disk, two at a time and then again",
    input: fc.record({
      paths: fc.uniqueArray(awkward.phrase(), { minLength: 2, maxLength: 2 }),
      rounds: fc.array(fc.array(anySave, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 2 }),
    }),
    async play({ AdventureFactory }: Code, { paths, rounds }, world) {
      let files: SlowFile[] = [];
      const open = async (path: string): Promise<SaveFile> => {
        if (!paths.includes(path)) throw new Error("No such file");
        return world.role("file", await files[paths.indexOf(path)].open());
      };
      const factory = new AdventureFactory(world.role("disk", { open }), aScreen(world));

      for (const saves of rounds) {
        files = saves.map((save) => new SlowFile(save));
        const wasClosed = files.map(() => false);
        const loads = files.map(({ use }, index) =>
          watch(() => factory.gameSavedIn(paths[index]).finally(() => (wasClosed[index] = use.isClosed))),
        );
        await world.wait(36_000_000);
        world.compare(2, "what was drawn while loading", world.heard());

        for (const [index, { save, use }] of files.entries()) {
          const { state, value: game, error } = loads[index];
          const rule = ruleOfLoading(save);
          world.compare(rule, "how gameSavedIn ended", state);
          world.compare(4, "how often the path was opened", use.opens);
          if (rule === 6) world.compare(6, "the field of the CorruptSave", error instanceof CorruptSave && error.field);
          if (rule === 7) world.check(7, "gameSavedIn rejects with the disk's own error", error === save.error);
          game?.draw();
          world.compare(rule, "what the game draws", world.heard());
          world.compare(8, "how often the file was closed", use.closes);
          world.compare(8, "the reads that started after close", use.readsAfterClose);
          if (rule < 6) world.compare(8, "the reads that were under way at close", use.readsCutOff);
          if (use.closes > 0)
            world.check(9, "the file has finished closing when gameSavedIn settles", wasClosed[index]);
        }
      }
    },
  }),

  scenario({
    name: "a save has no fields at all",
    input: awkward.word(),
    runs: 1,
    async play({ AdventureFactory }: Code, path, world) {
      const file = new SlowFile({});
      const factory = new AdventureFactory(world.role("disk", { open: () => file.open() }), aScreen(world));
      const load = watch(() => factory.gameSavedIn(path));
      await world.wait(1000);
      const isRefused = load.error instanceof CorruptSave && ["level", "health"].includes(load.error.field);
      world.check(6, "gameSavedIn rejects with a CorruptSave for the level or the health", isRefused);
      world.compare(8, "how often the file was closed", file.use.closes);
    },
  }),

  scenario({
    name: "new and saved games are played side by side",
    input: fc.record({ save: goodSave, areSaved: fc.array(fc.boolean(), { minLength: 1, maxLength: 4 }) }),
    runs: 40,
    async play({ AdventureFactory }: Code, { save, areSaved }, world) {
      // The file gives the same array each time, as a disk with a cache would.
      const disk = world.spy<Disk>("disk", { open: () => new SlowFile(save).open() });
      const factory = new AdventureFactory(disk, aScreen(world));
      world.compare(2, "what the disk and the screen heard", world.heard());

      const games: Game[] = [];
      for (const isSaved of areSaved) {
        const making = watch(() => (isSaved ? factory.gameSavedIn("save") : factory.newGame()));
        await (isSaved ? world.wait(1000) : world.settle());
        world.compare(isSaved ? 4 : 2, "what the disk and the screen heard", world.heard());
        const game = making.value;
        game?.draw();
        world.compare(games.length > 0 ? 3 : isSaved ? 4 : 1, "what the game draws", world.heard());
        if (!game) return;

        game.pickUp(`coin ${games.push(game)}`);
        game.takeHit(1);
        game.finishLevel();
        for (const each of games) each.draw();
        world.compare(3, "what the games draw", world.heard());
      }
    },
  }),
];
