import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import type { Command } from "../src/commands/command.js";
import { type Commands, Session, type Syntax } from "../src/session.js";

describe("Session", () => {
  it("should answer with what the line's command says", () => {
    // GIVEN
    const [line, answer] = [Any.string(), Any.string()];
    const request = { verb: Any.string(), item: Any.string() };
    const [syntax, commands, command] = [mock<Syntax>("syntax"), mock<Commands>("commands"), mock<Command>("command")];
    syntax.read.calledWith(line).mockReturnValue(request);
    commands.createFrom.calledWith(request).mockReturnValue(command);
    command.run.mockReturnValue(answer);

    // WHEN
    const result = new Session(syntax, commands).enter(line);

    // THEN
    expect(result).toBe(answer);
  });

  it("should answer a line that cannot be read with an error", () => {
    const session = new Session({ read: () => undefined }, Any.role<Commands>());

    expect(session.enter(Any.string())).toBe("error");
  });
});
