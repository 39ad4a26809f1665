import { mock } from "@redbar/testkit";
import { expect, it } from "vitest";
import { type AlarmLanguage, secureCampus } from "../src/index.js";

it("should call both numbers for the laboratory", () => {
  const language = mock<AlarmLanguage<string>>("language");

  secureCampus(language, { guards: "222", police: "997" });

  expect(language.calls).toHaveBeenCalledWith("222", "997");
});
