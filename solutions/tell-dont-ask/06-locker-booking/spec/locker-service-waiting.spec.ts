import { describe, expect, it } from "vitest";
import { MemoryScreen } from "../src/given/vendor/screen.js";
import { MemoryTexts } from "../src/given/vendor/texts.js";
import { createLockerService } from "../src/index.js";

describe("The locker service's waiting list (rule 6)", () => {
  it("should call one traveller for one released locker", () => {
    // GIVEN
    const screen = new MemoryScreen();
    const service = createLockerService({ lockers: [{ id: "A1", height: 60 }], screen, texts: new MemoryTexts() });
    for (const name of ["Ann", "Bob", "Cem"]) service.bookAtKiosk(name, 40);

    // WHEN
    service.release("A1");

    // THEN
    expect(screen.lines).toEqual(["Ann: locker A1", "Bob: full", "Cem: full", "Bob: locker A1"]);
  });
});
