import type { Destination, Document } from "./document.js";

export interface Documents {
  in(month: string): Document[];
}

export interface ExportFile extends Destination {
  text(): string;
}

export function exportMonth(month: string, documents: Documents, file: ExportFile): string {
  for (const document of documents.in(month)) document.dumpInto(file);
  return file.text();
}
