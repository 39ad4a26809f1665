import { createRequire } from "node:module";
import { Command as Parser, CommanderError, Help } from "commander";
import { commands } from "./commands/index.js";
import { type ExitStatus, exitStatus } from "./exit-status.js";

const { version } = createRequire(import.meta.url)("../package.json") as { version: string };

/** Runs one command line, such as `["check", "data-dispatch"]`, in this process's folder and terminal. */
export async function run(args: readonly string[]): Promise<ExitStatus> {
  let status: ExitStatus = exitStatus.allIsWell;
  const program = new Parser("redbar")
    .description("A workshop on object-oriented design and test-driven development that grades the tests too.")
    .version(version)
    .exitOverride()
    .configureHelp({ subcommandTerm: (each) => `${each.name()} ${each.usage().replace("[options]", "").trim()}` })
    .showHelpAfterError("Add --help to see how it is used.");

  for (const command of commands) {
    const examples = (): string[] =>
      command.examples.flatMap(([line, effect]) => [
        `  ${line}`,
        new Help().boxWrap(effect, (process.stdout.columns || 80) - 6).replace(/^/gm, " ".repeat(6)),
      ]);
    const parser = program
      .command(command.name)
      .description(command.summary)
      .helpGroup(`${command.audience}:`)
      .addHelpText("after", () => `\nExamples:\n${examples().join("\n")}`)
      .action(async (...values: unknown[]) => void (status = await command.run(...(values as never[]))));
    command.declare(parser);
  }

  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? exitStatus.allIsWell : exitStatus.couldNotRun;
    process.stderr.write(`${await explain(error)}\n`);
    return exitStatus.couldNotRun;
  }
}

/** The user's mistake, the machine's refusal and our own bug each read differently. */
async function explain(error: unknown): Promise<string> {
  const { CannotRun } = await import("@redbar/workshop");
  const { message, stack, syscall } = Object(error) as NodeJS.ErrnoException;
  if (process.env.REDBAR_DEBUG) return stack ?? String(error);
  // It may quote a file or folder that somebody else wrote.
  if (error instanceof CannotRun) return (await import("./terminal/text.js")).inert(message);
  if (syscall) return `${message}\nCheck that the path is right, that you may write there, and that the disk has room.`;
  return `Redbar has a bug: ${message ?? String(error)}\nSet REDBAR_DEBUG=1 to see where, and please report it.`;
}
