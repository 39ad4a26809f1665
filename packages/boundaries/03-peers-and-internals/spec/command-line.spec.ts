import { Any, mock } from "@redbar/testkit";
import { describe, expect, it, vi } from "vitest";
import { CommandLine, type Shell } from "../src/index.js";

describe("CommandLine", () => {
  it("should run a command in its starting directory", () => {
    const shell = mock<Shell>("shell");
    const command = Any.string();

    new CommandLine(shell, "/home/ann").run(command);

    expect(shell.execute).toHaveBeenCalledWith(command, "/home/ann");
  });

  it("should have its working directory follow the path", () => {
    const commandLine = new CommandLine(Any.role<Shell>(), "/home/ann");
    const follow = vi.spyOn(commandLine["directory"], "follow");

    commandLine.changeDirectory("logs");

    expect(follow).toHaveBeenCalledWith("logs");
  });
});
