import { mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import type { Settings } from "../src/given/services.js";
import { PageSizeSetting } from "../src/page-size-setting.js";

describe("PageSizeSetting", () => {
  it.each([1, 200])("should be %i when it is set to that", (size) => {
    expect(settingOf(`${size}`).current()).toBe(size);
  });

  it.each([undefined, "0", "201", "2.5", "many"])("should be 50 when it is set to %j", (text) => {
    expect(settingOf(text).current()).toBe(50);
  });
});

function settingOf(text: string | undefined) {
  const settings = mock<Settings>("settings");
  settings.get.calledWith("import.pageSize").mockReturnValue(text);
  return new PageSizeSetting(settings);
}
