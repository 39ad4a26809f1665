import { describe, expect, it } from "vitest";
import { MemoryScreen } from "../src/given/vendor/screen.js";
import { MemoryTexts } from "../src/given/vendor/texts.js";
import { createLockerService } from "../src/index.js";

describe("The locker service", () => {
  it("should give a locker that was released at the kiosk to the app", () => {
    // GIVEN
    const [screen, texts] = [new MemoryScreen(), new MemoryTexts()];
    const service = createLockerService({ lockers: [{ id: "A1", height: 60 }], screen, texts });
    service.bookAtKiosk("Ann", 40);
    service.release("A1");

    // WHEN
    service.bookByApp("+15550100", 50);

    // THEN
    expect(screen.lines).toEqual(["Ann: locker A1"]);
    expect(texts.sent).toEqual([{ to: "+15550100", body: "Your locker is A1." }]);
  });
});
