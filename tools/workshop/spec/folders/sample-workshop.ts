import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll } from "vitest";
import { initFolder } from "../../src/folders/init-folder.js";
import { ParticipantFolder } from "../../src/workplace/participant-folder.js";

const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), "Ann [late] é ")));
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

export const aFolder = (files = {}) => write(mkdtempSync(path.join(scratch, "x")), files);

export function write(root, files) {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), content);
  }
  return root;
}

export const read = (root, file) => readFileSync(path.join(root, file), "utf8");

/** Every file below the folder, by its bytes. */
export function bytesIn(root) {
  const files = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return Object.fromEntries(
    files
      .map((entry) => path.join(entry.parentPath, entry.name))
      .map((file) => [path.relative(root, file).replaceAll(path.sep, "/"), readFileSync(file).toString("latin1")]),
  );
}

export function anExercise(name, { topic = "kitchen", number = "01", starter = {}, solution = {} } = {}) {
  return {
    name,
    topic,
    path: `packages/${topic}/${number}-${name}`,
    kind: "build",
    brief: { title: name, task: "Build it.", rules: [], leftOpen: [] },
    hints: [],
    design: {},
    smells: [],
    starter: { "README.md": `# ${name}\n`, "src/index.ts": "// to do\n", "spec/a.spec.ts": "// a\n", ...starter },
    answers: {
      solution: { "src/index.ts": `// the SECRET of ${name}\n`, "spec/b.spec.ts": "// SECRET test\n", ...solution },
      debrief: "SECRET debrief",
      faults: [],
      alternatives: [],
      excused: [],
      smellAlsoFails: [],
    },
  };
}

export const kettle = anExercise("kettle");
export const toaster = anExercise("toaster", { number: "02" });
export const mower = anExercise("mower", { topic: "garden" });

/** Two tiny packages stand for our five, which would take a moment to pack in each test. */
export function aCli({ version = "1.0.0", code = "// one" } = {}) {
  const manifest = (name, more) => JSON.stringify({ name, version, files: ["dist", "curriculum"], ...more });
  return aFolder({
    "package.json": manifest("@redbar/cli", { dependencies: { "@redbar/workshop": "workspace:*", commander: "^14" } }),
    "dist/main.js": code,
    "node_modules/@redbar/workshop/package.json": manifest("@redbar/workshop", { dependencies: { vitest: "~4.1" } }),
    "node_modules/@redbar/workshop/dist/index.js": code,
    "node_modules/@redbar/workshop/curriculum/mower.pack": "SECRET of an installed workshop",
  });
}

const usualCli = aCli();

export function supplyOf(exercises = [kettle, toaster, mower], cli = usualCli) {
  const topics = [...new Set(exercises.map(({ topic }) => topic))].map((name) => ({
    name,
    introduction: `# ${name}\n`,
    dependencies: { "@redbar/testkit": "workspace:*", [`${name}-library`]: "^2" },
  }));
  const load = async (entry) => exercises.find(({ name }) => name === entry.name);
  return { cli, catalogue: { topics, entries: exercises, load } };
}

export async function aParticipantFolder({ supply = supplyOf(), names = [], answers = true } = {}) {
  const root = aFolder();
  await initFolder(root, supply, { names, answers });
  return new ParticipantFolder(root);
}
