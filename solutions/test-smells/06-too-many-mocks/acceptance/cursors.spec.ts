import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { aNight, offer } from "./night.js";

it("should give the page size as the limit (rule 9)", async () => {
  const night = aNight(edge, [offer("a")], "7");

  await night.createJob().run();

  expect(night.sizes()).toEqual([7]);
});

it("should go on after a short page and an empty one (rule 10)", async () => {
  const { shop, createJob } = aNight(edge, [offer("a"), null, null, null, offer("b")], "2");

  await createJob().run();

  expect(shop.saved).toEqual([offer("a"), offer("b")]);
});
