import { describe, expect, it } from "vitest";
import { MemoryScreen } from "../src/given/vendor/screen.js";
import { MemoryTexts } from "../src/given/vendor/texts.js";
import { createLockerService } from "../src/index.js";

describe("The locker service", () => {
  it("should answer the kiosk on the screen", () => {
    // GIVEN
    const { service, screen } = aServiceWithOneLocker();

    // WHEN
    service.bookAtKiosk("Ann", 40);
    service.bookAtKiosk("Bob", 50);

    // THEN
    expect(screen.lines).toEqual(["Ann: locker A1", "Bob: full"]);
  });

  it("should answer the app by text", () => {
    // GIVEN
    const { service, texts } = aServiceWithOneLocker();

    // WHEN
    service.bookByApp("+15550100", 40);
    service.bookByApp("+15550199", 50);

    // THEN
    expect(texts.sent).toEqual([
      { to: "+15550100", body: "Your locker is A1." },
      { to: "+15550199", body: "No locker is free." },
    ]);
  });

  it("should let the app have a locker that the kiosk has released", () => {
    // GIVEN
    const { service, texts } = aServiceWithOneLocker();
    service.bookAtKiosk("Ann", 40);
    service.release("A1");

    // WHEN
    service.bookByApp("+15550100", 50);

    // THEN
    expect(texts.sent).toEqual([{ to: "+15550100", body: "Your locker is A1." }]);
  });
});

function aServiceWithOneLocker() {
  const [screen, texts] = [new MemoryScreen(), new MemoryTexts()];
  return { service: createLockerService({ lockers: [{ id: "A1", height: 60 }], screen, texts }), screen, texts };
}
