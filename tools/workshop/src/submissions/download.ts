import { statSync } from "node:fs";
import path from "node:path";
import { CannotRun } from "@redbar/mutation";
import { escapes, listZip, UnreadableZip, type ZipEntry } from "../archives/zip.js";
import { type Catalogue, nameOfFolder } from "../exercises/catalogue.js";
import type { Sender } from "../roster/sender.js";
import { Ungradable } from "../sandbox/limits.js";
import { readDownloadNames } from "./download-names.js";
import { isFolder, listFolder, namesIn, storedFile } from "./list-folder.js";
import { archiveEnding, isIgnored, isZip, type Listing, type StoredFile } from "./listing.js";
import { unpack } from "./unpack.js";

/** All that one person or group handed in. */
export interface Upload extends Sender {
  /** Rejects with an `Ungradable` when it passes a limit. */
  list(): Promise<Listing>;
}

export interface Download {
  uploads: Upload[];
  notes: string[];
}

/** A file or folder at the top of the download. `list` gives a file the name `own`, and puts a folder's files below it. */
interface Item {
  name: string;
  isFolder: boolean;
  list(own: string): Listing<StoredFile | ZipEntry>;
}

/** Splits a folder or a zip of submissions by who sent them. `except` is a folder in it that is no submission. */
export async function readDownload(place: string, catalogue: Catalogue, except?: string): Promise<Download> {
  const { items, notes } = isFolder(place) ? await inFolder(place, except) : await inZip(place, catalogue);
  if (isOneParticipants(items, catalogue))
    throw new CannotRun(
      `${place} is one participant's folder. Name the folder above it, or see this one with \`redbar report --from\`.`,
    );

  const senders = new Map<string, { sender: Sender; parts: (() => Listing<StoredFile | ZipEntry>)[] }>();
  readDownloadNames(items.map(({ name }) => name)).forEach(({ sender, own }, position) => {
    const item = items[position] as Item;
    // Any other file beside the submissions is the instructor's, such as the roster.
    if (!item.isFolder && sender.folder === item.name) return;
    const { parts = [], sender: first = sender } = senders.get(sender.folder) ?? {};
    senders.set(sender.folder, { sender: first.isLate ? first : sender, parts: [...parts, () => item.list(own)] });
  });
  const uploads = [...senders.values()].map(({ sender, parts }): Upload => {
    const list = async (): Promise<Listing> => {
      const listed = parts.map((part) => part());
      return unpack({ files: listed.flatMap(({ files }) => files), notes: listed.flatMap((each) => each.notes) });
    };
    return { ...sender, list };
  });
  return { uploads, notes };
}

/** One participant's folder or zip. */
export function readUpload(place: string): Upload {
  const item = itemAt(place);
  if (!item || !(item.isFolder || isZip(place)))
    throw new CannotRun(`${place} is not a folder or a zip. Name the one that holds a participant's work.`);
  return { folder: item.name, label: item.name, list: async () => unpack(item.list(item.isFolder ? "" : item.name)) };
}

type Top = { items: Item[]; notes: string[] };

async function inFolder(dir: string, except?: string): Promise<Top> {
  const items = namesIn(dir)
    .filter((name) => !except || path.resolve(dir, name) !== path.resolve(except))
    .flatMap((name) => itemAt(path.join(dir, name)) ?? []);

  // The download itself, or the folder that it was unpacked to, may be all that the folder holds.
  const [only, ...others] = items.filter((item) => item.isFolder || archiveEnding.test(item.name));
  const inner = only && others.length === 0 && !hasAccounts(items) ? path.join(dir, only.name) : undefined;
  if (inner && only?.isFolder && hasAccounts(namesIn(inner).map((name) => ({ name })))) return inFolder(inner);
  const zipped = inner && isZip(inner) && !only?.isFolder ? topOf(await listZip(inner).catch(() => [])) : undefined;
  return zipped && hasAccounts(zipped.items) ? zipped : { items, notes: [] };
}

function itemAt(file: string): Item | undefined {
  const name = path.basename(path.resolve(file));
  if (isFolder(file)) return { name, isFolder: true, list: (own) => movedBelow(own, listFolder(file)) };
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return undefined;
  return { name, isFolder: false, list: (own) => ({ files: [storedFile(own, file, stats.size)], notes: [] }) };
}

async function inZip(file: string, catalogue: Catalogue): Promise<Top> {
  const advice = "Name the zip that you downloaded, or a folder that holds each participant's folder or zip.";
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new CannotRun(`${file} is not a folder or a zip. ${advice}`);
  const entries = await listZip(file).catch((error: Error) => {
    if (!(error instanceof UnreadableZip || error instanceof Ungradable)) throw error;
    throw new CannotRun(`${file} ${error.message}. ${advice}`);
  });

  // Zipping a folder of submissions puts them all below that folder.
  let top = topOf(entries);
  for (;;) {
    const [only, ...others] = top.items.filter((item) => item.isFolder || archiveEnding.test(item.name));
    if (!only?.isFolder || others.length > 0 || hasAccounts(top.items)) return top;
    const below = topOf(only.list("").files as ZipEntry[]);
    if (isOneParticipants(below.items, catalogue) || below.items.some(({ name }) => name.endsWith(".ts"))) return top;
    top = { items: below.items, notes: [...top.notes, ...below.notes] };
  }
}

function topOf(entries: readonly ZipEntry[]): Top {
  const byName = new Map<string, ZipEntry[]>();
  const strays: ZipEntry[] = [];
  for (const entry of entries) {
    const [name = ""] = entry.path.split("/", 1);
    if (escapes({ path: `${name}/` })) strays.push(entry);
    else if (byName.has(name)) byName.get(name)?.push(entry);
    else if (!isIgnored(name)) byName.set(name, [entry]);
  }
  const items = [...byName].map(([name, held]): Item => {
    const renamed = (own: string): ZipEntry[] =>
      held.map((entry) => ({ ...entry, path: (own + entry.path.slice(name.length)).replace(/^\//, "") }));
    return { name, isFolder: held[0]?.path !== name, list: (own) => ({ files: renamed(own), notes: [] }) };
  });
  const notes = strays
    .slice(0, 3)
    .map((stray) => `${stray.path.slice(0, 200)} leads out of the zip, and was not read.`);
  return { items: items.sort((one, other) => (one.name < other.name ? -1 : 1)), notes };
}

function movedBelow(folder: string, { files, notes }: Listing): Listing {
  return { files: folder ? files.map((file) => ({ ...file, path: `${folder}/${file.path}` })) : files, notes };
}

function hasAccounts(items: readonly Pick<Item, "name">[]): boolean {
  return readDownloadNames(items.map(({ name }) => name)).some(({ sender }) => sender.account);
}

function isOneParticipants(items: readonly Item[], { topics, entries }: Catalogue): boolean {
  const ours = ["packages", "src", "spec", ...[...topics, ...entries].map(({ name }) => name)];
  const folders = items.filter((item) => item.isFolder).map(({ name }) => nameOfFolder(name));
  return folders.includes("packages") || (folders.length > 0 && folders.every((name) => ours.includes(name)));
}
