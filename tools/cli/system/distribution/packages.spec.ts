import { cpSync, readdirSync, rmSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { aRepositoryOfBranches, checkout, Place } from "./place.js";

const solution = "solutions/protocols/01-data-dispatch";
const once = (make, made) => () => (made ??= make());

const tarballs = once(async () => {
  const out = Place.named("tarballs");
  await checkout.runs("node", "scripts/tarballs.js", out.root);
  return out;
});

const sources = {
  tarballs: async () => {
    const out = await tarballs();
    return readdirSync(out.root).flatMap((name) => (name.endsWith(".tgz") ? out.at(name) : []));
  },
  "a git URL": once(async () => [`git+${(await aRepositoryOfBranches()).url}#package`]),
};

async function installed(source, manager) {
  const place = Place.named(`${source} by ${manager}`);
  place.writes("package.json", '{ "private": true, "type": "module" }');
  await place.runs(manager, "add", "--prefer-offline", ...(await sources[source]()));
  return place;
}

// An install by npm takes many times as long, and the starter branch's test already makes one.
const managers = process.env.REDBAR_EVERY_INSTALL ? ["pnpm", "npm"] : ["pnpm"];
const ways = Object.keys(sources).flatMap((source) => managers.map((manager) => [source, manager]));
const installs = new Map(ways.map((way) => [way.join(), once(() => installed(...way))]));

describe.each(ways)("Redbar, installed from %s by %s", (...way) => {
  let place;
  beforeAll(async () => void (place = await installs.get(way.slice(0, 2).join())()));

  it("should write the very folder that the checkout writes", async () => {
    await place.runs(...place.redbar("init", "theirs", "protocols"));
    await place.runs(...checkout.redbar("init", "ours", "protocols"));

    expect(place.reads("theirs/.redbar/folder.json")).toBe(place.reads("ours/.redbar/folder.json"));
  });

  it("should check any folder", async () => {
    const elsewhere = Place.named("handed in");
    for (const part of ["src", "spec"]) cpSync(checkout.at(solution, part), elsewhere.at(part), { recursive: true });

    const said = await elsewhere.runs(...place.redbar("check", "data-dispatch", "--from", ".", "--json"));

    expect(JSON.parse(said).done).toBe(true);
  });

  it("should mutate a project that has installed nothing", async () => {
    const project = Place.named(`project for ${way[0]} by ${way[1]}`);
    project.writes("package.json", '{ "type": "module" }');
    project.writes("src/sum.ts", "export const sum = (a: number, b: number): number => a + b;");
    project.writes(
      "spec/sum.spec.ts",
      'import { expect, it } from "vitest"; import { sum } from "../src/sum.js"; it("adds", () => expect(sum(2, 3)).toBe(5));',
    );

    const { files } = JSON.parse(await project.runs(...place.redbar("mutate", "--json")));

    expect(new Set(files["src/sum.ts"].mutants.map(({ status }) => status))).toEqual(new Set(["Killed"]));
  });
});

describe("the standalone package", () => {
  it("should install beside another TypeScript and ESLint, leave them as they are, and mutate", async () => {
    const project = Place.named("project with its own tools");
    const devDependencies = { typescript: "~5.9.0", eslint: "^9.0.0", vitest: "~4.1.0" };
    project.writes("package.json", JSON.stringify({ private: true, type: "module", devDependencies }));
    project.writes("src/ring.ts", "export const ring = (bell: { ring(): void }): void => {\n  bell.ring();\n};");
    project.writes(
      "src/ring.test.ts",
      'import { expect, it, vi } from "vitest"; import { ring } from "./ring.js"; it("rings", () => { const bell = { ring: vi.fn() }; ring(bell); expect(bell.ring).toHaveBeenCalled(); });',
    );

    await project.runs("npm", "install", "-D", "--prefer-offline", (await tarballs()).at("standalone/redbar.tgz"));
    const { files } = JSON.parse(await project.runs(...project.redbar("mutate", "--json")));

    const versionOf = (name) => JSON.parse(project.reads(`node_modules/${name}/package.json`)).version;
    const survivors = files["src/ring.ts"].mutants.filter(({ status }) => status === "Survived");
    expect([versionOf("typescript"), versionOf("eslint")].join(" ")).toMatch(/^5\.9\.\d+ 9\./);
    expect(survivors.map(({ mutatorName }) => mutatorName)).toEqual(["CallRepeat"]);
  });
});

describe("a folder without answers, installed by pnpm", () => {
  const exercise = "packages/tell-dont-ask/02-method-chains";
  let ann, tools;
  beforeAll(async () => {
    tools = await installs.get("tarballs,pnpm")();
    ann = Place.named("Ann [late] é/exam");
    await ann.runs(...tools.redbar("init", ".", "method-chains", "--no-answers"));
    await ann.runs("pnpm", "install", "--prefer-offline");
  });

  it("should have one Vitest", () => {
    expect(readdirSync(ann.at("node_modules/.pnpm")).filter((name) => name.startsWith("vitest@"))).toHaveLength(1);
  });

  it("should say which checks need the answers, and show the findings of clean in ESLint", async () => {
    const { checks } = JSON.parse((await ann.tries(...ann.redbar("check", "method-chains", "--json"))).stdout);
    const linted = JSON.parse((await ann.tries("node", "node_modules/eslint/bin/eslint.js", "--format=json")).stdout);

    const named = Object.fromEntries(checks.map((check) => [check.name, check]));
    const underlined = linted.flatMap(({ messages }) => messages.filter(({ severity }) => severity === 2));
    const places = (found) => found.map(({ line, code, ruleId }) => `${ruleId ?? `redbar/${code}`}:${line}`).sort();
    expect(named.behaves).toMatchObject({ status: "blocked", summary: expect.stringContaining("answers") });
    expect(named.clean.status).toBe("failed");
    expect(places(underlined)).toEqual(places(named.clean.findings));
  });

  it("should ask the Redbar that wrote it for an update", async () => {
    rmSync(ann.at(exercise), { recursive: true });

    expect(await ann.runs(...ann.redbar("update"))).toContain(`Added:\n  ${exercise}`);

    rmSync(ann.at(".redbar/origin.json"));
    expect(await ann.tries(...ann.redbar("update"))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--from"),
    });
  });
});
