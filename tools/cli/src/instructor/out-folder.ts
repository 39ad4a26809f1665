import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { CannotRun } from "@redbar/workshop";
import { writeAtomically } from "@redbar/workshop/grading";
import { signature } from "../html/page.js";

/** Where a command writes its pages. It is claimed before the work starts, so that a wrong path costs no time. */
export class OutFolder {
  constructor(readonly dir: string) {
    if (!dir.trim() || statSync(dir, { throwIfNoEntry: false })?.isDirectory() === false)
      throw new CannotRun(`"${dir}" is not a folder. Give --out a new folder, or one that Redbar wrote.`);
    const index = this.pathOf("index.html");
    const taken = ["index.html", "grades.csv", "gradebook.csv", "mutants.html"].find((file) =>
      existsSync(this.pathOf(file)),
    );
    if (taken && !isOurs(index))
      throw new CannotRun(
        `${this.pathOf(taken)} was not written by Redbar, and would be lost. Give --out another folder.`,
      );
  }

  pathOf(file: string): string {
    return path.join(this.dir, file);
  }

  /** For a file that the command reads. */
  refuseToReplace(input: string): void {
    if (["gradebook.csv", "grades.csv"].some((file) => path.resolve(this.pathOf(file)) === path.resolve(input)))
      throw new CannotRun(`${input} would be replaced. Move it out of ${this.dir}, or give --out another folder.`);
  }

  write(file: string, content: string): void {
    try {
      writeAtomically(this.pathOf(file), content);
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (!["EBUSY", "EPERM"].includes(code)) throw error;
      throw new CannotRun(
        `${this.pathOf(file)} can't be replaced. If it is open in Excel, close it and run this again.`,
      );
    }
  }

  /** Deletes our pages in a folder, other than these: those of people who have since left the class. */
  keepOnly(folder: string, pages: ReadonlySet<string>): void {
    mkdirSync(this.pathOf(folder), { recursive: true });
    for (const page of readdirSync(this.pathOf(folder)).map((name) => `${folder}/${name}`))
      if (!pages.has(page) && isOurs(this.pathOf(page))) rmSync(this.pathOf(page));
  }
}

function isOurs(file: string): boolean {
  return file.endsWith(".html") && existsSync(file) && readFileSync(file, "utf8").includes(signature);
}
