import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { checkout, Classroom, exercise, solution, starter } from "../../spec/grading/classroom.js";

const room = new Classroom();
let visits = 0;
const server = createServer((socket) => (visits++, socket.end()));
afterAll(() => (server.close(), room.remove()));

const secret = "the-instructors-secret";
const text = JSON.stringify;
let run, people;

/** Each test states a wall of the sandbox, and so passes only inside one. */
const isolationSpec = (port) => `import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { once } from "node:events";
import { type AddressInfo, connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { expect, it } from "vitest";
it("can't reach the instructor's server", () => expect(once(connect(${port}, "127.0.0.1"), "connect")).rejects.toThrow("ECONNREFUSED"));
it("has a loopback of its own", async () => {
  const server = createServer((socket) => socket.end()).listen(0, "localhost");
  await once(server, "listening");
  await once(connect((server.address() as AddressInfo).port, "localhost").resume(), "close");
  server.close();
});
it("can't read the instructor's file", () => expect(() => readFileSync(${text(room.pathOf("secret.ts"))})).toThrow("ENOENT"));
it("can't import it", () => expect(import(${text(`${room.pathOf("secret.ts")}?raw`)} as string)).rejects.toThrow());
it("sees no other submission", () => expect(existsSync(${text(room.pathOf("submissions/done"))})).toBe(false));
it("sees no solution", () => expect(existsSync(${text(`${checkout}/${exercise.path.replace("packages", "solutions")}`)})).toBe(false));
it("can't write beside the grades", () => expect(() => writeFileSync(${text(room.pathOf("planted"))}, "")).toThrow());
it("can't change its own files", () => expect(() => writeFileSync(import.meta.filename, "")).toThrow("EROFS"));
it("finds nothing of the submission before it", () => expect(existsSync(tmpdir() + "/left")).toBe(false));
it("may write a little", () => writeFileSync(tmpdir() + "/small", "x"));
`;

const doing = (deed) => ({
  ...starter,
  "spec/data-dispatch.spec.ts": `import { spawn } from "node:child_process";
import { statfsSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
it("does it", async () => { ${deed} }, 600_000);`,
});
const forEver = "await new Promise(() => {});";

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  room.write("secret.ts", `declare const answer: "${secret}";`);
  room.receives("done", solution);
  room.receives(
    "littering",
    doing(
      `writeFileSync("/tmp/left", ""); const { blocks, bsize } = statfsSync("/tmp"); expect(blocks * bsize).toBe(64 * 2 ** 20);`,
    ),
  );
  room.receives("prying", {
    ...starter,
    "spec/data-dispatch.spec.ts": isolationSpec(server.address().port),
    "src/peek.ts": `/// <reference path=${text(room.pathOf("secret.ts"))} />\nexport const shown: 0 = answer;`,
  });
  room.receives(
    "spawning",
    doing(`for (let n = 0; n < 33; n++) spawn(process.execPath, ["-e", "setTimeout(() => {}, 60_000)"]); ${forEver}`),
  );
  room.receives(
    "swelling",
    doing(
      `spawn(process.execPath, ["-e", "const held = Buffer.alloc(1600 * 2 ** 20, 1); setTimeout(() => held, 60_000)"]); ${forEver}`,
    ),
  );

  run = await room.runs(
    "grade",
    "submissions",
    "--isolation",
    "required",
    "--jobs",
    "1",
    "--timeout",
    "600",
    "--out",
    "out",
  );
  expect(run).toMatchObject({ status: 0, stderr: "" });
  people = room.gradesIn("out");
}, 900_000);

describe("grading under bubblewrap", () => {
  it("should grade honest work, and say that it was isolated", () => {
    expect(people.done.score).toBe(100);
    expect(run.stdout).toContain("Isolated by bubblewrap");
    expect(room.read("out/index.html")).not.toContain("Not isolated");
  });

  it("should show a submission its own loopback and scratch folder, and nothing else", () => {
    expect(people.prying.passes).toMatchObject({ findings: [], summary: "10 tests" });
    expect(people.littering.passes).toMatchObject({ findings: [], summary: "1 test" });
    expect(visits).toBe(0);
    expect(existsSync(room.pathOf("planted"))).toBe(false);
  });

  it("should not let the compiler read a file for a submission", () => {
    expect(people.prying.compiles.findings[0].message).toMatch(/secret.ts' not found/);
    expect(room.read("out/grades.json")).not.toContain(secret);
  });

  it("should limit the processes and the memory of all that a submission starts", () => {
    expect(people.spawning).toMatchObject({
      status: "failed",
      reason: expect.stringContaining("more than 32 processes"),
    });
    expect(people.swelling).toMatchObject({ status: "failed", reason: expect.stringContaining("more than 1536 MB") });
  });

  it("should end a submission that outstays its time", async () => {
    room.receives("late/waiting", doing(forEver));

    await room.runs("grade", "submissions/late", "--timeout", "1", "--out", "late");

    expect(room.gradesIn("late").waiting.reason).toBe("data-dispatch: It took more than 1 second to check.");
  }, 600_000);
});
