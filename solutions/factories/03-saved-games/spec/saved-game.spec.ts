import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { AdventureFactory, CorruptSave, type Game, type SaveFile, type Screen } from "../src/index.js";
import { aDiskThatFailsWith, aDiskWith, FakeSaveFile } from "./saves.js";

function load(file: SaveFile, screen = Any.role<Screen>()): Promise<Game> {
  const path = Any.string();
  return new AdventureFactory(aDiskWith(path, file), screen).gameSavedIn(path);
}

describe("A saved game", () => {
  it("should not be drawn while it loads (rule 2)", async () => {
    // GIVEN
    const screen = mock<Screen>("screen");

    // WHEN
    await load(new FakeSaveFile(), screen);

    // THEN
    expectConversation(screen).toBeSilent();
  });

  it("should start from the save again, whatever happened in an earlier game (rule 3)", async () => {
    // GIVEN
    const screen = mock<Screen>("screen");
    const path = Any.string();
    const save = { level: 3, health: 40, items: undefined };
    const factory = new AdventureFactory(aDiskWith(path, new FakeSaveFile(save), new FakeSaveFile(save)), screen);
    const earlier = await factory.gameSavedIn(path);
    earlier.pickUp(Any.string());
    earlier.takeHit(Any.integer());
    earlier.finishLevel();

    // WHEN
    const game = await factory.gameSavedIn(path);
    game.draw();

    // THEN
    expectConversation(screen).toBe(() => {
      screen.showLevel(save.level);
      screen.showHero(save.health, []);
    });
  });

  it.each([
    { level: 1, health: 100 },
    { level: 12, health: 1 },
  ])("should go on at level $level with $health health and the saved items (rules 4, 6)", async ({ level, health }) => {
    // GIVEN
    const screen = mock<Screen>("screen");
    const items = Any.arrayOf(Any.string);

    // WHEN
    const game = await load(new FakeSaveFile({ level, health, items }), screen);
    game.draw();

    // THEN
    expectConversation(screen).toBe(() => {
      screen.showLevel(level);
      screen.showHero(health, items);
    });
  });

  it("should have an empty backpack when the save has no items (rule 5)", async () => {
    // GIVEN
    const screen = mock<Screen>("screen");
    const health = Any.integer({ min: 1, max: 100 });

    // WHEN
    const game = await load(new FakeSaveFile({ health, items: undefined }), screen);
    game.draw();

    // THEN
    expect(screen.showHero).toHaveBeenCalledWith(health, []);
  });

  it.each([
    { field: "level", value: undefined },
    { field: "level", value: 0 },
    { field: "level", value: 13 },
    { field: "health", value: undefined },
    { field: "health", value: 0 },
    { field: "health", value: 101 },
  ])("should be refused when its $field is $value (rule 6)", async ({ field, value }) => {
    // GIVEN
    const file = new FakeSaveFile({ [field]: value });

    // WHEN
    const loading = load(file);

    // THEN
    await expect(loading).rejects.toBeInstanceOf(CorruptSave);
    await expect(loading).rejects.toHaveProperty("field", field);
  });

  it("should fail with the disk's error when the file won't open (rule 7)", async () => {
    // GIVEN
    const failure = Any.error();
    const factory = new AdventureFactory(aDiskThatFailsWith(failure), Any.role<Screen>());

    // WHEN
    const loading = factory.gameSavedIn(Any.string());

    // THEN
    await expect(loading).rejects.toBe(failure);
  });

  it.each(["level", "health", "items"])(
    "should fail with the file's error when %s can't be read (rule 7)",
    async (field) => {
      // GIVEN
      const failure = Any.error();

      // WHEN
      const loading = load(new FakeSaveFile({ [field]: failure }));

      // THEN
      await expect(loading).rejects.toBe(failure);
    },
  );

  it("should leave its file closed by the time it is loaded (rules 8, 9)", async () => {
    // GIVEN
    const file = new FakeSaveFile();

    // WHEN
    await load(file);

    // THEN
    expect(file.closings).toEqual(["started", "finished"]);
  });

  it.each([
    { save: "corrupt", fields: { level: 0 } },
    { save: "unreadable", fields: { items: new Error("Bad sector") } },
  ])("should leave its file closed by the time it is found $save (rules 8, 9)", async ({ fields }) => {
    // GIVEN
    const file = new FakeSaveFile(fields);

    // WHEN
    await Promise.allSettled([load(file)]);

    // THEN
    expect(file.closings).toEqual(["started", "finished"]);
  });
});
