// Takes docs/page.png: the page while a test's conversation fails. Needs Chromium and a build.
import path from "node:path";
import { aServedPage } from "../tools/cli/system/participant/served-page.js";

const [source, spec] = ["src/data-dispatch.ts", "spec/data-dispatch.spec.ts"];
const served = await aServedPage("protocols/01-data-dispatch", {
  viewport: { width: 1240, height: 705 },
  deviceScaleFactor: 1.5,
});
const { page, solution, saves } = served;

const start = `import { expectConversation, mock, thrownBy, throwing } from "@redbar/testkit";
import { expect, it } from "vitest";
import { type Channel, DataDispatch } from "../src/index.js";

const data = Uint8Array.of(7, 9);
`;
const sends = `
it("should send the data", () => {
  const channel = mock<Channel>("channel");
  new DataDispatch(channel).dispatch(data);
  expect(channel.send).toHaveBeenCalledWith(data);
});
`;
const opens = `
it("should open, send and close", () => {
  const channel = mock<Channel>("channel");
  new DataDispatch(channel).dispatch(data);
  expectConversation(channel).toBe(() => (channel.open(), channel.send(data), channel.close()));
});
`;
const closes = `
it("should close the channel when sending fails", () => {
  const channel = mock<Channel>("channel");
  channel.send.mockImplementation(throwing(new Error("jammed")));
  thrownBy(() => new DataDispatch(channel).dispatch(data));
  expectConversation(channel).toBe(() => {
    channel.open();
    channel.send(data);
    channel.close();
  });
});
it.todo("should rethrow the error");
`;
const codeThat = (...calls) =>
  solution(source).replace(
    /(?<=dispatch\(.*\{)[^]*/,
    `\n${calls.map((call) => `this.channel.${call};`).join("\n")}\n}\n}\n`,
  );

let steps = 0;
async function step(file, text) {
  saves(file, text);
  await page.locator(".rhythm span").nth(steps++).waitFor();
}

try {
  await page.goto(served.address);
  await page.locator(".light", { hasText: "AMBER" }).waitFor();
  await step(source, codeThat());
  await step(spec, start + sends);
  await step(source, codeThat("send(data)"));
  await step(spec, start + sends + opens);
  await step(source, codeThat("open()", "send(data)", "close()"));
  await step(spec, start + sends + opens + closes);
  await page.locator(".side-by-side", { hasText: "jammed" }).waitFor();
  await page.screenshot({ path: path.resolve(import.meta.dirname, "../docs/page.png") });
} finally {
  await served.remove();
}
