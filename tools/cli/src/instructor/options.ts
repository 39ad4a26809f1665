import { type Command as Parser, InvalidArgumentError, Option } from "commander";

export interface SafetyFlags {
  isolation: "auto" | "required" | "off";
  timeout?: number;
}

export function withSafetyOptions(parser: Parser): Parser {
  const isolation = new Option("--isolation <when>", "run submitted code under bubblewrap");
  return parser
    .addOption(isolation.choices(["auto", "required", "off"]).default("auto"))
    .option("--timeout <seconds>", "the time for one exercise of one submission (default: 120)", wholeNumber);
}

export interface RosterFlags {
  roster?: string;
  encoding?: string;
  assignment?: string;
  gradebook: boolean;
}

export function withRosterOptions(parser: Parser, description: string): Parser {
  return parser
    .option("--roster <file>", description)
    .option("--assignment <title>", "the column of a Canvas gradebook that gets the marks")
    .option("--encoding <name>", "the roster's encoding, such as windows-1250, if it is in doubt")
    .option("--no-gradebook", "don't write gradebook.csv");
}

export function withSpreadsheetOptions(parser: Parser): Parser {
  return parser.option(
    "--semicolons",
    "separate the cells of grades.csv by semicolons, as Excel does in much of Europe",
  );
}

export function wholeNumber(typed: string): number {
  if (/^[1-9]\d{0,5}$/.test(typed.trim())) return Number(typed);
  throw new InvalidArgumentError("Give a whole number from 1 to 999999.");
}
