import { stripVTControlCharacters } from "node:util";
import { vi } from "vitest";
import { run } from "../../src/program.js";

/** Runs commands in this process, which is far cheaper than a new one for each. */
export async function runsIn(dir, ...args) {
  const said = { stdout: "", stderr: "" };
  const spies = [
    vi.spyOn(process, "cwd").mockReturnValue(dir),
    ...["stdout", "stderr"].map((name) =>
      vi.spyOn(process[name], "write").mockImplementation((text) => !!(said[name] += stripVTControlCharacters(text))),
    ),
  ];
  try {
    return { status: await run(args), ...said };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
