import { cpSync } from "node:fs";
import { get } from "node:http";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, it, onTestFinished } from "vitest";
import { anchorOf, markdown } from "../../src/commands/start/web/parts/markdown.js";
import { sideBySide } from "../../src/commands/start/web/parts/sequence-diagram.js";
import { structureDiagram } from "../../src/commands/start/web/parts/structure-diagram.js";
import { WebPage } from "../../src/commands/start/web/web-page.js";
import { aLoop, aTest, missedFault } from "./loop-driver.js";
import { aSmallWorkshop, checkout } from "./small-workshop.js";

const hostile = `</pre><img src=x onerror="alert(1)">`;

/** `recorded` is what any run for a diagram returns. */
async function aPage({ recorded = undefined, ...options } = {}) {
  const driver = await aLoop(options);
  const page = await WebPage.serve(driver.loop, { withContext: async () => recorded });
  onTestFinished(() => page.close());
  const addressOf = (view) => page.address.replace("/?", view + (view.includes("?") ? "&" : "?"));
  const reads = async (view, method = "GET") => (await fetch(addressOf(view), { method })).text();
  return { driver, address: page.address, addressOf, reads, presses: (view) => reads(view, "POST") };
}

describe("the page's server", () => {
  const statusOf = (address, headers = {}) =>
    new Promise((resolve) => get(address, { headers }, (reply) => (reply.destroy(), resolve(reply.statusCode))));

  it("should answer only those who have its token and use its own name", async () => {
    const { address, addressOf } = await aPage();
    const { origin, port, hostname } = new URL(address);

    expect(hostname).toBe("127.0.0.1");
    for (const view of ["/", "/events", "/page.js"]) {
      expect(await statusOf(addressOf(view))).toBe(200);
      expect(await statusOf(origin + view)).toBe(403);
      expect(await statusOf(`${addressOf(view).slice(0, -1)}é`)).toBe(403);
      expect(await statusOf(addressOf(view), { host: `localhost:${port}` })).toBe(403);
    }
    expect(await statusOf(addressOf("/constructor"))).toBe(404);
  });

  it("should have a new token each time", async () => {
    const [one, other] = [await aPage(), await aPage()].map(({ address }) => new URL(address).search);

    expect(one).not.toBe(other);
  });
});

describe("the page", () => {
  it("should ask before it shows the solution, and note the answer in the steps", async () => {
    const { driver, reads, presses } = await aPage();
    await driver.run.ends(missedFault);

    expect(await reads("/solution")).toContain("Show the solution?");
    expect(driver.history().solutionOpened).toBe(false);
    expect(await presses("/solution")).toContain("+ the reference");
    expect(driver.history().solutionOpened).toBe(true);

    await presses("/open?exercise=triangulation");
    expect(await reads("/solution")).toContain("Show the solution?");
  });

  it("should ask before it shows a missed fault in code that they have yet to write", async () => {
    const { driver, reads, presses } = await aPage({ name: "triangulation" });
    await driver.run.ends({ ...missedFault, behaves: [{ message: "It breaks rule 1." }] });

    expect(await reads("/missed?id=fault 0")).toContain("Show the reference code?");
    expect(await presses("/missed?id=fault 0")).toContain("+ the broken version");
    expect(driver.history().solutionOpened).toBe(true);
  });

  it("should take a hint at the button alone, and count it", async () => {
    const { driver, reads, presses } = await aPage();
    await driver.run.ends(missedFault);

    expect(await reads("/hints")).not.toContain("Hint 1 of");
    expect(await presses("/hints")).toContain("Hint 1 of");
    expect(await reads("/hints")).not.toContain("Hint 2 of");
    expect(driver.history().hints).toBe(1);
  });

  it("should show an open exercise's requests as they arrive, with the cost of those that are done", async () => {
    const [workshop, open] = [aSmallWorkshop(), "outside-in/05-library-returns"];
    for (const part of [`packages/${open}`, `solutions/${open}`])
      cpSync(path.join(checkout, part), path.join(workshop.root, part), { recursive: true });
    const { driver, reads, presses } = await aPage({
      workshop,
      name: "library-returns",
      recorded: { parts: [], relations: [] },
    });

    await driver.run.ends();
    expect(await reads("/design")).toMatch(/Stage 2: The next reader[^]*Its cost shows here[^]*Stage 3 arrives/);
    expect(await presses("/solution")).not.toContain("debrief");

    workshop.writes("src/queue.ts", "export {};", open);
    driver.looks();
    await driver.run.ends();
    expect(await reads("/design")).toMatch(
      /Cost of stage 2[^]*files added<\/th><td><[^>]*>1<[^]*Stage 3: Another store/,
    );
    expect(await reads("/solution")).toContain("Show the solution?");
  });

  it("should say so when the folder has no answers", async () => {
    const { driver, presses } = await aPage({ answers: false });

    expect(await presses("/solution")).toContain("made without the answers");
    expect(driver.history().solutionOpened).toBe(false);
  });

  it("should keep titles, failures, values, logs and notices as text", async () => {
    const call = {
      role: hostile,
      method: hostile,
      args: hostile,
      sender: hostile,
      during: hostile,
      answer: { kind: "threw", value: hostile },
    };
    const conversation = { calls: [call], omitted: 0, mismatch: [{ ...call, mark: "+" }] };
    const { driver, reads, presses } = await aPage({ recorded: [{ id: hostile, conversation }] });
    const failure = { detail: `${hostile}\n${hostile}`, places: [{ file: hostile, line: 1 }] };
    await driver.run.ends(
      { passes: [{ message: hostile }] },
      { tests: [aTest(hostile, "red", { failure, output: hostile })] },
    );

    for (const html of [
      await reads("/"),
      await reads("/tests"),
      await presses(`/open?exercise=${encodeURIComponent("<img src=x>")}`),
    ]) {
      expect(html).toContain("&#60;img src=x");
      expect(html).not.toContain("<img");
    }
  });
});

describe("what the page draws", () => {
  const link = (view) => `${view}?token=t`;
  const pieces = [
    "<img src=x>",
    "<pre>",
    "<script>",
    '"',
    "]",
    "|",
    "-->",
    "\n",
    "&lt;img src=x&gt;",
    "%%",
    ";",
    "`",
    "**",
    "end",
    " ",
  ];
  const awkward = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1 });
  const holds = (property, numRuns) => fc.assert(fc.property(awkward, property), { seed: 1, numRuns });

  it("should keep HTML in Markdown as text, hide comments, and link only to the web and the glossary", () => {
    holds((text) => void expect(markdown(text, link).source).not.toMatch(/<img|<script/), 200);
    const text = "<!-- show a.ts -->\n[a](javascript:b) ![c](http://d) [peer](../GLOSSARY.md#peer)";

    expect(markdown(text, link).source).toContain(
      '"><p>a c <a class="term" href="/glossary?token=t#peer">peer</a></p>',
    );
    expect(anchorOf("Tell, don't ask")).toBe("tell-dont-ask");
  });

  it("should keep the numbers of a list as they are written", () => {
    expect(markdown("1. changed\n6. new", link).source).toContain('<li value="6">new</li>');
  });

  it("should draw the same two boxes and one line, whatever they are named", () => {
    holds((name) => {
      const parts = ["class", "role"].map((kind) => ({ name, kind }));
      const { source } = structureDiagram({ parts, relations: [{ from: 0, to: 1, kind: "calls", messages: [name] }] });

      expect([source.match(/class="node"/g).length, source.match(/class="edge"/g).length]).toEqual([2, 1]);
      expect(source).not.toMatch(/<img|<script|@import/);
    }, 15);
  });

  it("should set a call level with the one that it replaced, and leave a gap for one that is missing", () => {
    const calls = [" open", "-send", "+shout", "-close"].map((line) => ({
      mark: line[0],
      role: "r",
      method: line.slice(1),
      args: "",
    }));

    const sides = sideBySide(calls, ["left", "right"]).source.split("<figure").slice(1);

    const methodsIn = (side) =>
      side
        .split('class="row')
        .slice(1)
        .map((row) => /<b>(\w+)/.exec(row)?.[1]);
    expect(sides.map(methodsIn)).toEqual([
      ["open", "send", "close"],
      ["open", "shout", undefined],
    ]);
  });
});
