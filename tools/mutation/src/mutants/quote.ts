const longest = 60;

/** Code as it appears in a description: on one line, short, between backticks. */
export function quote(code: string): string {
  const characters = [
    ...code
      .replace(/\s*\n\s*(?=\??\.\w)/g, "")
      .replace(/([([])\s*\n\s*/g, "$1")
      .replace(/,?\s*\n\s*([)\]])/g, "$1")
      .replace(/\s*[\r\n]\s*/g, " ")
      .trim(),
  ];
  const shown = characters.length > longest ? [...characters.slice(0, longest - 1), "…"].join("") : characters.join("");
  return shown.includes("`") ? `\`\` ${shown} \`\`` : `\`${shown}\``;
}
