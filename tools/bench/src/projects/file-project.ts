import type { Files } from "@redbar/mutation";
import { ordinarySetUp } from "./scratch-project.js";

/** Stores that keep notes in files, each test in a temporary folder inside the project. */
export function fileProject(stores: number): Files {
  const files: Record<string, string> = { ...ordinarySetUp };
  for (let number = 1; number <= stores; number++) {
    files[`src/store-${number}.ts`] = code;
    files[`spec/store-${number}.spec.ts`] = spec(number);
  }
  return files;
}

const code = `import { existsSync } from "node:fs";
import { appendFile, mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";

export class Store {
  constructor(private readonly folder: string) {}

  async save(name: string, text: string): Promise<void> {
    if (!/^[a-z]+$/.test(name)) throw new Error(\`Bad name: \${name}\`);
    const file = this.fileOf(name);
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(\`\${file}.draft\`, text);
    await rename(\`\${file}.draft\`, file);
    await appendFile(path.join(this.folder, "log.txt"), \`saved \${name}\\n\`);
  }

  async read(name: string): Promise<string | undefined> {
    return existsSync(this.fileOf(name)) ? readFile(this.fileOf(name), "utf8") : undefined;
  }

  async names(): Promise<string[]> {
    const files = await readdir(path.join(this.folder, "notes"));
    return files.filter((file) => file.endsWith(".md")).map((file) => path.basename(file, ".md")).sort();
  }

  async remove(name: string): Promise<void> {
    await rm(this.fileOf(name), { force: true });
  }

  private fileOf(name: string): string {
    return path.join(this.folder, "notes", \`\${name}.md\`);
  }
}
`;

const spec = (number: number): string => `import { mkdtemp, readFile, rm } from "node:fs/promises";
import { afterEach, beforeEach, expect, it } from "vitest";
import { Store } from "../src/store-${number}.js";

let folder: string, store: Store;
beforeEach(async () => void (store = new Store((folder = await mkdtemp("scratch-")))));
afterEach(() => rm(folder, { recursive: true }));

it("reads the last text that was saved", async () => {
  await store.save("plan", "one");
  await store.save("plan", "two");
  expect([await store.read("plan"), await store.read("other")]).toEqual(["two", undefined]);
});

it("lists and removes notes", async () => {
  for (const name of ["b", "a", "c"]) await store.save(name, "");
  await store.remove("c");
  expect(await store.names()).toEqual(["a", "b"]);
});

it("logs each save", async () => {
  await store.save("plan", "");
  expect(await readFile(\`\${folder}/log.txt\`, "utf8")).toBe("saved plan\\n");
});

it("refuses a name that is a path", async () => {
  await expect(store.save("a/b", "")).rejects.toThrow("Bad name: a/b");
});
`;
