import { expect, it } from "vitest";
import { notifierOver } from "../src/notices.js";
import { aSender, delivery } from "./fakes.js";

it.each([
  [{}, ["Parcel P17 was delivered."]],
  [{ neighbour: "Mr Lee" }, ["Parcel P17 is with Mr Lee."]],
  [{ surprise: true }, []],
])("should for %j say %j", async (parts, expected) => {
  const { send, texts } = aSender();

  await notifierOver(send).delivered({ ...delivery, ...parts });

  expect(texts).toEqual(expected);
});
