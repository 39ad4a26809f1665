import { assertType, describe, it } from "vitest";
import type { AbsoluteDirectory, AbsoluteFile, RelativeDirectory, RelativeFile } from "../src/index.js";

// The functions below are compiled and never called, so their parameters can stand for paths.
describe("The compiler", () => {
  it("should refuse to append an absolute path (rule 8)", () => {
    // @ts-expect-error an absolute directory after an absolute one
    assertType((base: AbsoluteDirectory, path: AbsoluteDirectory) => base.directory(path));
    // @ts-expect-error an absolute file after an absolute directory
    assertType((base: AbsoluteDirectory, path: AbsoluteFile) => base.file(path));
    // @ts-expect-error an absolute directory after a relative one
    assertType((base: RelativeDirectory, path: AbsoluteDirectory) => base.directory(path));
    // @ts-expect-error an absolute file after a relative directory
    assertType((base: RelativeDirectory, path: AbsoluteFile) => base.file(path));
  });

  it("should refuse to mix up files and directories (rule 8)", () => {
    // @ts-expect-error a file as a directory
    assertType((base: AbsoluteDirectory, path: RelativeFile) => base.directory(path));
    // @ts-expect-error a directory as a file
    assertType((base: AbsoluteDirectory, path: RelativeDirectory) => base.file(path));
    // @ts-expect-error a file as a directory
    assertType((base: RelativeDirectory, path: RelativeFile) => base.directory(path));
    // @ts-expect-error a directory as a file
    assertType((base: RelativeDirectory, path: RelativeDirectory) => base.file(path));
  });

  it("should refuse to append to a file (rule 8)", () => {
    // @ts-expect-error a file holds no files
    assertType((base: AbsoluteFile, path: RelativeFile) => base.file(path));
    // @ts-expect-error a file holds no directories
    assertType((base: AbsoluteFile, path: RelativeDirectory) => base.directory(path));
    // @ts-expect-error a file holds no files
    assertType((base: RelativeFile, path: RelativeFile) => base.file(path));
    // @ts-expect-error a file holds no directories
    assertType((base: RelativeFile, path: RelativeDirectory) => base.directory(path));
  });

  it("should refuse one kind where another is needed (rule 9)", () => {
    // @ts-expect-error a relative file for an absolute one
    assertType((path: RelativeFile): AbsoluteFile => path);
    // @ts-expect-error an absolute file for a relative one
    assertType((path: AbsoluteFile): RelativeFile => path);
    // @ts-expect-error a relative directory for an absolute one
    assertType((path: RelativeDirectory): AbsoluteDirectory => path);
    // @ts-expect-error an absolute directory for a relative one
    assertType((path: AbsoluteDirectory): RelativeDirectory => path);
  });

  it("should refuse to compare different kinds (rule 9)", () => {
    // @ts-expect-error an absolute file with a relative one
    assertType((one: AbsoluteFile, another: RelativeFile) => one.equals(another));
    // @ts-expect-error a relative file with an absolute one
    assertType((one: RelativeFile, another: AbsoluteFile) => one.equals(another));
    // @ts-expect-error an absolute directory with a relative one
    assertType((one: AbsoluteDirectory, another: RelativeDirectory) => one.equals(another));
    // @ts-expect-error a relative directory with an absolute one
    assertType((one: RelativeDirectory, another: AbsoluteDirectory) => one.equals(another));
    // @ts-expect-error an absolute file with a directory
    assertType((one: AbsoluteFile, another: AbsoluteDirectory) => one.equals(another));
    // @ts-expect-error a relative file with a directory
    assertType((one: RelativeFile, another: RelativeDirectory) => one.equals(another));
    // @ts-expect-error an absolute directory with a file
    assertType((one: AbsoluteDirectory, another: AbsoluteFile) => one.equals(another));
    // @ts-expect-error a relative directory with a file
    assertType((one: RelativeDirectory, another: RelativeFile) => one.equals(another));
  });

  it("should refuse a string for a path (rule 9)", () => {
    // @ts-expect-error a string has not been parsed
    assertType((base: AbsoluteDirectory, text: string) => base.file(text));
    // @ts-expect-error a string has not been parsed
    assertType((base: RelativeDirectory, text: string) => base.directory(text));
    // @ts-expect-error a string has not been parsed
    assertType((path: AbsoluteFile, text: string) => path.equals(text));
  });
});
