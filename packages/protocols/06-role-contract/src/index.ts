export { FolderNotes } from "./folder-notes.js";
export { JournalNotes } from "./journal-notes.js";
export { MemoryNotes } from "./memory-notes.js";
export { Notebook } from "./notebook.js";
export type { Notes } from "./notes.js";
