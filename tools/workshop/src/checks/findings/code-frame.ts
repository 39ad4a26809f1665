/** A line of someone's own code, marked, between its neighbours. */
export function codeFrame(text: string, line: number): string {
  const lines = text.trimEnd().split("\n");
  const shown = [line - 1, line, line + 1].filter((number) => number >= 1 && number <= lines.length);
  const width = String(shown.at(-1)).length;
  return shown
    .map((number) => {
      const code = (lines[number - 1] ?? "").slice(0, 200);
      return `${number === line ? ">" : " "} ${String(number).padStart(width)} | ${code}`.trimEnd();
    })
    .join("\n");
}
