import type { Catalogue } from "@redbar/workshop";
import { commandLine } from "./directions.js";

const codeBlock = /^```\w*\n[^]*?^```$/gm;
const mermaidBlock = /^```mermaid\n([^]*?)^```$/gm;

/** A topic's lesson, as Markdown that a terminal can show. Empty if there is none. */
export async function lessonText({ topics, glossary }: Catalogue, topic: string): Promise<string> {
  const written = topics.find(({ name }) => name === topic)?.introduction ?? "";
  const lesson = (await withDiagramsDrawn(written)).replace(codeBlock, (code) => code.replace(/^(?=.)(?!```)/gm, "  "));
  return lesson && glossary ? `${lesson}\nTo look up a term: \`${commandLine("glossary WORD")}\`\n` : lesson;
}

/** A diagram that can't be drawn stays as it was written. */
async function withDiagramsDrawn(markdown: string): Promise<string> {
  if (!markdown.includes("```mermaid")) return markdown;
  const { renderMermaidASCII } = await import("beautiful-mermaid");
  return markdown.replace(mermaidBlock, (block, source: string) => {
    try {
      const drawn = renderMermaidASCII(source, { colorMode: "none", paddingX: 4, paddingY: 3, boxBorderPadding: 0 });
      return `\`\`\`text\n${drawn.replace(/ +$/gm, "").trimEnd()}\n\`\`\``;
    } catch {
      return block;
    }
  });
}
