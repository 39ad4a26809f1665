import { expect, it } from "vitest";
import { headerWith } from "../src/header.js";

it.each([
  ["my plan.png", 'X: y;\r\n name="my plan.png"'],
  ["é.png", "X: y;\r\n name*0*=utf-8''%C3%A9.pn;\r\n name*1*=g"],
])("should write the name %j (rule 7)", (name, header) => {
  expect(headerWith("X: y", "name", name)).toBe(header);
});
