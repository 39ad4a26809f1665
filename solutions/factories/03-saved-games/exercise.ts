import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "build",

  hints: [
    "A new game and a saved one differ in three pieces of data. What is left when you take those out? And in how many ways can loading end once the file is open?",
    "Write a small fake `SaveFile` over a record of fields. Let each of its methods `await setImmediate()` from `node:timers/promises` before it finishes, and let a read fail if the file is closed by then. A mock that answers at once can't show a missing `await`.",
    "One private method assembles a game from a level, a health and a *copy* of some items. `gameSavedIn` opens the file before a `try`, awaits all the reading inside it, and has `await file.close()` in its `finally`.",
  ],

  faults: [
    {
      story: "a new hero had no torch",
      rule: 1,
      hint: "Does anything check all that a new game shows?",
      edits: [{ find: 'items: ["torch"]', replace: "items: []" }],
    },
    {
      story: "a loaded game was drawn over the menu before anyone asked",
      rule: 2,
      hint: "What has the screen heard before the first `draw`?",
      edits: [
        {
          find: "return this.gameAt(await progressIn(file));",
          replace: "const game = this.gameAt(await progressIn(file)); game.draw(); return game;",
        },
      ],
    },
    {
      story: "all new games shared one backpack",
      rule: 3,
      hint: "Does any factory in your spec make two games, and is one of them played?",
      edits: [{ find: "new Backpack([...items])", replace: "new Backpack(items as string[])" }],
    },
    {
      story: "loading a path again gave the game that had already been played",
      rule: 3,
      hint: "A player dies, and loads the same save again.",
      edits: [
        {
          find: "async gameSavedIn(path: string): Promise<Game> {",
          replace:
            "private readonly loaded = new Map<string, Game>(); async gameSavedIn(path: string): Promise<Game> { const game = this.loaded.get(path) ?? (await this.load(path)); this.loaded.set(path, game); return game; } private async load(path: string): Promise<Game> {",
        },
      ],
    },
    {
      story: "a loaded hero was always in full health",
      rule: 4,
      hint: "Does your save differ from a new game in every field?",
      edits: [{ find: "new Hero(health,", replace: "new Hero(FULL_HEALTH," }],
    },
    {
      story: "the same file was loaded, whatever the path",
      rule: 4,
      hint: "Does your disk care which path it is asked for?",
      edits: [{ find: "this.disk.open(path)", replace: 'this.disk.open("autosave")' }],
    },
    {
      story: "the hero of an old save was given a torch",
      rule: 5,
      hint: "Not every save has every field.",
      edits: [{ find: "?? []", replace: '?? ["torch"]' }],
    },
    {
      story: "a save from the last level was called corrupt",
      rule: 6,
      hint: "Each range has two ends, and each end two sides.",
      edits: [{ find: "numberUpTo(LAST_LEVEL,", replace: "numberUpTo(LAST_LEVEL - 1," }],
    },
    {
      story: "items that could not be read were treated as missing",
      rule: 7,
      hint: "Missing is one thing and unreadable another. Does every read fail somewhere in your spec?",
      edits: [{ find: 'file.readList("items")', replace: 'file.readList("items").catch(() => undefined)' }],
    },
    {
      story: "a file that would not open gave a new game",
      rule: 7,
      hint: "What is the first thing that can fail?",
      edits: [
        {
          find: "const file = await this.disk.open(path);",
          replace: "const file = await this.disk.open(path).catch(() => undefined); if (!file) return this.newGame();",
        },
      ],
    },
    {
      story: "a corrupt save was left open",
      rule: 8,
      hint: "The right error comes out. What state is the file in?",
      edits: [
        {
          find: "try { return this.gameAt(await progressIn(file)); } finally { await file.close(); }",
          replace: "const game = this.gameAt(await progressIn(file)); await file.close(); return game;",
        },
      ],
    },
    {
      story: "the file was closed while it was still being read",
      rule: 8,
      hint: "Can the file in your spec be read after it is closed?",
      edits: [
        {
          find: "return this.gameAt(await progressIn(file));",
          replace: "return progressIn(file).then((progress) => this.gameAt(progress));",
        },
      ],
    },
    {
      story: "the game began while its file was still closing",
      rule: 9,
      hint: "Does closing take any time in your spec?",
      edits: [{ find: "await file.close();", replace: "void file.close();" }],
    },
  ],

  alternatives: [
    {
      name: "reads-all-at-once",
      differs:
        "reads all the fields at once, ignores a failure to close, checks the health before the level, and calls a fraction corrupt",
    },
  ],
} satisfies Exercise;
