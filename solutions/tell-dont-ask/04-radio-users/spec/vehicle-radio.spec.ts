import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { type UserList, VehicleRadio } from "../src/index.js";

describe("VehicleRadio (rule 8)", () => {
  it("should add everyone on board once, even if they boarded twice", () => {
    // GIVEN
    const list = mock<UserList>("list");
    const radio = new VehicleRadio();
    const [driver, medic] = [Any.string(), Any.string()];
    radio.board(driver);
    radio.board(medic);
    radio.board(driver);

    // WHEN
    radio.addUsersTo(list);

    // THEN
    expectConversation(list).toBeInAnyOrder(() => {
      list.add(driver);
      list.add(medic);
    });
  });

  it("should not add someone who has left", () => {
    // GIVEN
    const list = mock<UserList>("list");
    const radio = new VehicleRadio();
    const [driver, medic] = [Any.string(), Any.string()];
    radio.board(driver);
    radio.board(medic);
    radio.board(medic);
    radio.leave(medic);

    // WHEN
    radio.addUsersTo(list);

    // THEN
    expectConversation(list).toBe(() => {
      list.add(driver);
    });
  });

  it("should keep its crew when someone leaves who never boarded", () => {
    // GIVEN
    const list = mock<UserList>("list");
    const radio = new VehicleRadio();
    const driver = Any.string();
    radio.board(driver);
    radio.leave(Any.string());

    // WHEN
    radio.addUsersTo(list);

    // THEN
    expectConversation(list).toBe(() => {
      list.add(driver);
    });
  });
});
