import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { Classroom, solution, specOf } from "../../spec/grading/classroom.js";
import { launchChromium, legibility } from "../chromium.js";

const room = new Classroom();
const hostile = `</script><img src=x onerror="alert(1)">`;
let browser;

beforeAll(async () => {
  const { "spec/data-dispatch.spec.ts": _thorough, ...code } = solution;
  room.receives("ann", {
    ...code,
    ...specOf(`it(${JSON.stringify(hostile)}, () => expect(heard()).toEqual(["open", "send", "close"]));`),
  });
  await room.runs("report", "--from", "submissions/ann", "--timeout", "600", "--out", "hers");
  await room.runs("report", "data-dispatch", "green-is-not-enough", "--out", "solutions");
  await room.runs("grade", "submissions", "--timeout", "600", "--out", "one");

  // Three hundred people with Ann's findings, each under a score of their own.
  const grades = JSON.parse(room.read("one/grades.json"));
  const [ann] = grades.participants;
  const participants = Array.from({ length: 300 }, (_, index) => {
    const [id, score] = [`p${String(index).padStart(3, "0")}`, (index * 37) % 101];
    const name = { 7: "Zoë", 8: hostile }[index] ?? `Person ${id}`;
    return { ...ann, id, folder: id, name, score, exercises: [{ ...ann.exercises[0], fingerprint: id, score }] };
  });
  room.write("many/grades.json", JSON.stringify({ ...grades, participants }));
  await room.runs("merge", "many", "--out", "class");

  browser = await launchChromium();
});
afterAll(async () => (await browser?.close(), room.remove()));

/** The test fails if the page has an error, opens a dialog or asks for anything that is not on the disk. */
async function opened(file, options = {}) {
  const page = await browser.newPage({ offline: true, ...options });
  page.setDefaultTimeout(120_000);
  const troubles = [];
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("dialog", (dialog) => (troubles.push("a dialog"), dialog.dismiss()));
  page.on("request", (request) => /^(file|data):/.test(request.url()) || troubles.push(request.url()));
  onTestFinished(async () => (await page.close(), expect(troubles).toEqual([])));
  await page.goto(pathToFileURL(room.pathOf(file)).href);
  return page;
}

describe("every page", () => {
  it.each(["class/index.html", "class/feedback/p008.html", "hers/index.html"])(
    "should be legible in light and dark, fit a phone, and keep text as text: %s",
    async (file) => {
      const page = await opened(file, { viewport: { width: 380, height: 700 } });

      for (const colorScheme of ["light", "dark"]) {
        await page.emulateMedia({ colorScheme });
        const { isDark, contrast } = await page.evaluate(legibility);
        expect(isDark).toBe(colorScheme === "dark");
        expect(contrast).toBeGreaterThanOrEqual(4.5);
      }
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(380);
      expect(await page.locator("main").textContent()).toContain(hostile);
      expect(await page.locator("img").count()).toBe(0);
    },
  );
});

describe("the page of a class of 300", () => {
  const press = async (page, ...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const shown = (page) => page.locator(".heat tbody tr:not([hidden]) th").allTextContents();

  it("should lead by keyboard alone to anyone's feedback, with one Tab stop for the whole map", async () => {
    const page = await opened("class/index.html");
    expect(await shown(page)).toHaveLength(300);
    expect(await page.locator(".heat a:not([tabindex='-1'])").count()).toBe(1);

    await press(page, "Tab", "Tab", "Tab", "Tab", "Tab", "Control+End", "ArrowUp", "Enter");

    await page.waitForURL(/feedback\/p299\.html#data-dispatch$/);
    expect(await page.locator("h1").textContent()).toBe("Person p299");
  });

  it("should find a person without their accents, order by score, and hide names for the projector", async () => {
    const page = await opened("class/index.html");

    await page.getByLabel("Find").fill("zoe");
    expect(await shown(page)).toEqual(["Zoë"]);
    await page.getByLabel("Find").fill("");
    await page.getByLabel("Order by").selectOption("highest score");
    expect((await shown(page))[0]).toBe("Person p030");
    await page.getByLabel("Hide names").check();
    expect(await page.locator("main").innerText()).not.toMatch(/Zoë|Person/);
  });
});

describe("a mutation report", () => {
  it("should show which test caught which fault", async () => {
    const page = await opened("hers/index.html");
    const marksOf = (story) => page.locator(".grid tr", { hasText: story }).locator("td").allTextContents();

    expect(await marksOf("the channel was opened twice")).toEqual(["●"]);
    expect(await marksOf("the last byte was lost")).toEqual([""]);
  });

  it.each(["hers", "solutions"])(
    "should lead to Stryker's view of the code, with protocol mutants in it: %s",
    async (out) => {
      const page = await opened(`${out}/index.html`);

      await page.locator("#data-dispatch").getByText("Code and mutants").click();
      const link = page.getByRole("link", { name: "data-dispatch.ts" });
      await link.click();

      await page.locator("mte-file").getByText("finally").first().waitFor();
      expect(await page.locator("#data").textContent()).toContain('"mutatorName":"CallRepeat"');
    },
  );
});
