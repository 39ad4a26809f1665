import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { legibility } from "../chromium.js";
import { aServedPage } from "./served-page.js";

const [source, spec] = ["src/data-dispatch.ts", "spec/data-dispatch.spec.ts"];
const hostile = `</svg><img src=x onerror="alert(1)"> A-->>B: %%`;
const specWithSpies = `import { expect, it, vi } from "vitest";
import { DataDispatch } from "../src/index.js";

it(${JSON.stringify(hostile)}, () => {
  const channel = { open: vi.fn(() => ${JSON.stringify(hostile)}), send: vi.fn(), close: vi.fn() };
  new DataDispatch(channel).dispatch(new Uint8Array([7]));
  console.log(${JSON.stringify(hostile)});
  expect(channel.send).toHaveBeenCalledWith(new Uint8Array([7]));
});
`;

it("should take a participant from the lesson to the debrief, by keyboard, at half a screen", async () => {
  const served = await aServedPage("protocols/01-data-dispatch", { viewport: { width: 700, height: 800 } });
  onTestFinished(() => served.remove());
  const { page, address, dir, solution, saves } = served;
  const troubles = [];
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("console", (message) => /Content Security Policy/.test(message.text()) && troubles.push(message.text()));
  page.on("dialog", (dialog) => (troubles.push("a dialog"), dialog.dismiss()));
  page.on("request", (request) => request.url().startsWith(new URL(address).origin) || troubles.push(request.url()));

  const sees = async (selector, hasText?) => {
    await page.locator(selector, { hasText }).first().waitFor();
    await page.waitForLoadState();
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(700);
    expect(await page.locator("img").count()).toBe(0);
    for (const colorScheme of ["dark", "light"]) {
      await page.emulateMedia({ colorScheme });
      const { isDark, contrast } = await page.evaluate(legibility);
      expect([isDark, Math.min(contrast, 4.5)]).toEqual([colorScheme === "dark", 4.5]);
    }
  };
  const presses = (key) => page.keyboard.press(key);
  const messagesUnder = (title) =>
    page.locator(".sequence", { hasText: title }).locator(".message:not(.answer) b").allTextContents();
  const history = () => readFileSync(path.join(dir, "steps.jsonl"), "utf8");

  await page.goto(address);
  await sees(".light", "AMBER");
  await presses("t");
  await sees("h1", "Protocols");
  await sees(".diagram svg", "CanalLock");
  await sees("pre .hljs-keyword", "class");
  await page.getByRole("link", { name: "protocol", exact: true }).first().press("Enter");
  await sees("h3:target", "Protocol");
  await presses("b");
  await sees("h2", "Rules");
  await presses("w");
  await sees("h2", "The six checks");

  // A save comes to the open page, and the failed conversation is drawn.
  saves(spec, solution(spec));
  saves(source, solution(source).replace("this.channel.open();", ""));
  await sees(".light", "RED");
  await sees(".missing", "open");
  expect(await messagesUnder("Expected")).toEqual(["open", "send", "close", "open", "send", "close"]);
  expect(await messagesUnder("Actual")).toEqual(["send", "close", "send", "close"]);
  const link = decodeURI(await page.locator(".failing .place").getAttribute("href"));
  const [, file, line] = /^vscode:\/\/file(.*):(\d+)$/.exec(link);
  expect(readFileSync(file, "utf8").split("\n")[line - 1]).toContain("expectConversation");

  saves(source, solution(source));
  saves(spec, specWithSpies);
  await sees(".button", "Show what was missed");
  await sees(".log pre", hostile);
  await presses("c");
  await sees(".answer", hostile);
  expect(await messagesUnder("DataDispatch")).toEqual(["open", "send", "close"]);

  await presses("Escape");
  await sees(".button", "Show what was missed");
  await presses("d");
  await sees(".extra", "open");
  expect(await messagesUnder("Right code")).toEqual(["open", "send", "close"]);
  expect(await messagesUnder("Broken version")).toEqual(["open", "close", "open", "send", "close"]);

  await presses("h");
  await sees("button", "Take a hint");
  await presses("h");
  await sees(".label", "Hint 1 of");
  await presses("s");
  await sees("h2", "Show the solution?");
  expect(history()).not.toContain('"solutionOpened":true');
  await presses("y");
  await sees(".diff .good", "expectConversation");
  expect(history()).toContain('"solutionOpened":true');

  await presses("w");
  await sees("h2", "The six checks");
  saves(spec, solution(spec));
  await sees("h1", "debrief");
  await sees(".step", "red");
  await presses("l");
  await sees("[aria-current]", /data-dispatch\s*done/);
  await presses("n");
  await sees("header", "fire-alarm-lifts");

  expect(readdirSync(dir).sort()).toEqual(["README.md", "spec", "src", "steps.jsonl"]);
  expect([source, spec].map((each) => readFileSync(path.join(dir, each), "utf8"))).toEqual(
    [source, spec].map(solution),
  );
  expect(await served.stop()).toBe(0);
  await page.getByText("Redbar has stopped").waitFor();
  expect(troubles).toEqual([]);
});
