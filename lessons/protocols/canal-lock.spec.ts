import {
  Any,
  expectConversation,
  mock,
  throwing,
  thrownBy,
} from "@redbar/testkit";
import { expect, it } from "vitest";
import { type Basin, CanalLock, type Gate } from "./canal-lock.js";

// #region loose
it("should use the gates and the basin", () => {
  const [upper, lower] = [mock<Gate>("upper"), mock<Gate>("lower")];
  const basin = mock<Basin>("basin");

  new CanalLock(upper, basin, lower).lowerBoat();

  expect(upper.close).toHaveBeenCalled();
  expect(basin.drain).toHaveBeenCalled();
  expect(lower.open).toHaveBeenCalled();
});
// #endregion

// #region order
it("should drain the basin only between two closed gates", () => {
  const [upper, lower] = [mock<Gate>("upper"), mock<Gate>("lower")];
  const basin = mock<Basin>("basin");

  new CanalLock(upper, basin, lower).lowerBoat();

  expectConversation(upper, basin, lower).toBe(() => {
    upper.close();
    basin.drain();
    lower.open();
  });
});
// #endregion

// #region failure
it("should let the boat back out when the basin can't drain", () => {
  const [upper, lower] = [mock<Gate>("upper"), mock<Gate>("lower")];
  const basin = mock<Basin>("basin");
  const failure = Any.error();
  basin.drain.mockImplementation(throwing(failure));

  const lock = new CanalLock(upper, basin, lower);
  const error = thrownBy(() => lock.lowerBoat());

  expect(error).toBe(failure);
  expectConversation(upper, lower).toBe(() => {
    upper.close();
    upper.open();
  });
});
// #endregion
