import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import type { Phone, Siren } from "../../src/given/roles.js";
import { Campus } from "../../src/old/campus.js";

describe("Campus", () => {
  it("should call the guards and then be loud when the storage is broken into", () => {
    // GIVEN
    const phone = mock<Phone>("phone");
    const siren = mock<Siren>("siren");
    const [guards, police] = [Any.string(), Any.string()];
    const campus = new Campus({ phone, timeOfDay: { isNight: () => true }, installSiren: () => siren }, guards, police);

    // WHEN
    campus.breakInAt("storage");

    // THEN
    expectConversation(phone, siren).toBe(() => {
      phone.call(guards);
      siren.start();
    });
  });
});
