import { expect, it } from "vitest";
import { aDesk } from "./a-desk.js";

it("should tell the first reader in the queue, and move the second up (rule 8)", async () => {
  const { desk, records, sent } = aDesk("2030-03-01", ["bob", "cem"]);

  await desk.returnBook("l1");

  expect(sent).toEqual([["bob@example.com", expect.stringContaining("b7")]]);
  expect(await records.takeFromQueue("b7")).toBe("cem");
});
