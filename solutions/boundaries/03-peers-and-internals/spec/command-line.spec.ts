import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { CommandLine, type Shell } from "../src/index.js";

describe("CommandLine", () => {
  it("should run a command in its starting directory (rule 3)", () => {
    // GIVEN
    const shell = mock<Shell>("shell");
    const [command, directory] = [Any.string(), `/${Any.string()}`];

    // WHEN
    new CommandLine(shell, directory).run(command);

    // THEN
    expect(shell.execute).toHaveBeenCalledExactlyOnceWith(command, directory);
  });

  it.each([
    { paths: ["logs"], directory: "/home/ann/logs" },
    { paths: ["/etc"], directory: "/etc" },
    { paths: [".."], directory: "/home" },
    { paths: ["logs", "old"], directory: "/home/ann/logs/old" },
  ])("should get from /home/ann to $directory by $paths (rule 4)", ({ paths, directory }) => {
    // GIVEN
    const shell = mock<Shell>("shell");
    const commandLine = new CommandLine(shell, "/home/ann");
    const command = Any.string();

    // WHEN
    for (const path of paths) commandLine.changeDirectory(path);
    commandLine.run(command);

    // THEN
    expect(shell.execute).toHaveBeenCalledExactlyOnceWith(command, directory);
  });
});
