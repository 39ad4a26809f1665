import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { openStation } from "./station.js";

function aFullStation() {
  const station = openStation(edge, { A: 60 });
  station.service.bookAtKiosk("Ann", 40);
  station.newMessages();
  return station;
}

it("should let each booking wait for one locker (rule 5)", () => {
  const { service, newMessages } = aFullStation();
  service.bookAtKiosk("Bob", 40);
  service.bookAtKiosk("Bob", 40);

  for (const id of ["A", "A", "A"]) service.release(id);

  expect(newMessages()).toEqual(["Bob: full", "Bob: full", "Bob: locker A", "Bob: locker A"]);
});

it("should serve the first booking that fits, and then the next (rule 6)", () => {
  const { service, newMessages } = aFullStation();
  service.bookAtKiosk("Bob", 61);
  service.bookByApp("101", 60);
  service.bookAtKiosk("Cem", 40);
  newMessages();

  const calls = ["Z", "A", "A"].map((id) => {
    service.release(id);
    return newMessages();
  });

  expect(calls).toEqual([[], ["to 101: Your locker is A."], ["Cem: locker A"]]);
});

it("should free a locker that no waiting bag fits (rule 7)", () => {
  const { service, newMessages } = aFullStation();
  service.bookAtKiosk("Bob", 61);

  service.release("A");
  service.bookAtKiosk("Cem", 40);

  expect(newMessages()).toEqual(["Bob: full", "Cem: locker A"]);
});
