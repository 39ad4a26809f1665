import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { openOffice } from "./office.js";

const cleaning = { B2: 45, "a 101": 15 };

it("should need no cleaning for a room that is not named (rule 9)", () => {
  const { reception } = openOffice(edge, ["C3@10:00-11:00"], { cleaning });

  expect(reception.book("C3", "11:00-12:00")).toBe("booked");
});

it.each([
  ["09:00-09:45", "booked"],
  ["09:00-09:46", "taken"],
  ["11:14-12:00", "taken"],
  ["11:15-12:00", "booked"],
])("should answer %j with %j, beside 10:00-11:00 and with 15 minutes of cleaning (rule 10)", (time, answer) => {
  const { reception, entries } = openOffice(edge, ["A101@10:00-11:00"], { cleaning });

  expect(reception.book("A101", time)).toBe(answer);
  expect(entries().slice(1)).toEqual(answer === "booked" ? [`A101@${time}`] : []);
});
