import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { openStation } from "./station.js";

it("should take the lowest locker that fits, and the first of equals (rule 1)", () => {
  const { service, newMessages } = openStation(edge, { A: 90, B: 39, D: 40, C: 40, E: 60 });

  for (const name of ["Ann", "Bob", "Cem"]) service.bookAtKiosk(name, 40);

  expect(newMessages()).toEqual(["Ann: locker D", "Bob: locker C", "Cem: locker E"]);
});

it("should free only the locker that is released (rule 2)", () => {
  const { service, newMessages } = openStation(edge, { A: 60, B: 60 });
  service.bookAtKiosk("Ann", 40);
  service.bookByApp("101", 40);
  newMessages();

  for (const id of ["B", "B", "Z"]) service.release(id);
  service.bookAtKiosk("Cem", 40);
  service.bookAtKiosk("Dee", 40);

  expect(newMessages()).toEqual(["Cem: locker B", "Dee: full"]);
});

it("should answer the kiosk on the screen (rule 3)", () => {
  const { service, newMessages } = openStation(edge, { A: 60 });

  service.bookAtKiosk("Ann", 61);
  service.bookAtKiosk("Bob", 40);

  expect(newMessages()).toEqual(["Ann: full", "Bob: locker A"]);
});

it("should answer the app by text (rule 4)", () => {
  const { service, newMessages } = openStation(edge, { A: 60 });

  service.bookByApp("101", 61);
  service.bookByApp("102", 40);

  expect(newMessages()).toEqual(["to 101: No locker is free.", "to 102: Your locker is A."]);
});
