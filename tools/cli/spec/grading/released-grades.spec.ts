import path from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { Classroom } from "./classroom.js";

it("should open the grades that release 0.1 wrote, whole", async () => {
  const room = new Classroom();
  onTestFinished(() => room.remove());
  const released = path.join(import.meta.dirname, "fixtures/grades-0.1.json");

  expect(await room.runs("merge", released, "--out", "out")).toMatchObject({ status: 0, stderr: "" });

  expect(JSON.parse(room.read("out/grades.json"))).toEqual((await import(released)).default);
  expect(room.read("out/feedback/ann.html")).toContain("in progress");
});
