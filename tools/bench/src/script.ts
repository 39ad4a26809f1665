import { CannotRun } from "@redbar/mutation";

/** Runs a script on the command line's names, with Redbar's exit statuses: 0 well, 1 short, 2 could not run. */
export async function runScript(script: (names: string[]) => Promise<boolean>): Promise<void> {
  try {
    process.exitCode = (await script(process.argv.slice(2).filter((name) => name !== "--"))) ? 0 : 1;
  } catch (error) {
    console.error(error instanceof CannotRun ? error.message : error);
    process.exitCode = 2;
  }
}
