import { isUtf8 } from "node:buffer";
import { closeSync, createReadStream, openSync, readSync, statSync } from "node:fs";
import type { Readable } from "node:stream";
import { crc32 } from "node:zlib";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { limits, Ungradable } from "../sandbox/limits.js";

export interface ZipEntry {
  path: string;
  /** As the archive states it. Unpacking stops there. */
  size: number;
  isLink: boolean;
  unpack(): Promise<Buffer>;
}

/** The message completes "The archive …". */
export class UnreadableZip extends Error {}

// Names are decoded here, since yauzl would give up on the whole class at the first name with `..` in it.
const options = { lazyEntries: true, autoClose: false, decodeStrings: false };

/** Lists a zip's files without unpacking any. One on disk is read in pieces, so it may be of any size. */
export function listZip(source: string | Buffer): Promise<ZipEntry[]> {
  return orUnreadable(async () => {
    const zip = await (typeof source === "string"
      ? yauzl.fromRandomAccessReaderPromise(new FileReader(source), statSync(source).size, options)
      : yauzl.fromBufferPromise(source, options));
    if (zip.entryCount > limits.zipEntries)
      throw new Ungradable(`has a zip of more than ${limits.zipEntries.toLocaleString("en")} entries`);
    const entries: ZipEntry[] = [];
    for await (const entry of zip.eachEntry()) {
      const path = pathOf(entry);
      const isLink = entry.externalFileAttributes >>> 28 === 0xa;
      if (path !== "" && !path.endsWith("/"))
        entries.push({ path, size: entry.uncompressedSize, isLink, unpack: () => unpack(zip, entry) });
    }
    return entries;
  });
}

/** Whether unpacking it would write outside the folder that it is unpacked in. */
export function escapes({ path }: Pick<ZipEntry, "path">): boolean {
  return /^([a-z]:)?\/|(^|\/)\.\.(\/|$)/i.test(path);
}

/** macOS and Canvas write UTF-8 without saying so, and PowerShell writes backslashes. */
function pathOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: Entry): string {
  const flags = isUtf8(fileNameRaw) ? 0x800 : generalPurposeBitFlag;
  return yauzl
    .getFileNameLowLevel(flags, fileNameRaw, extraFields, false)
    .replace(/(?<=^|\/)\.\/|(?<=\/)\/+/g, "")
    .normalize();
}

function unpack(zip: ZipFile, entry: Entry): Promise<Buffer> {
  return orUnreadable(async () => {
    if (entry.isEncrypted()) throw new UnreadableZip("needs a password");
    const bytes = Buffer.concat(await (await zip.openReadStreamPromise(entry)).toArray());
    if (crc32(bytes) !== entry.crc32) throw new Error("wrong checksum");
    return bytes;
  });
}

async function orUnreadable<T>(read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof Ungradable || error instanceof UnreadableZip) throw error;
    const isUnusual = /unsupported compression/.test((error as Error).message);
    throw new UnreadableZip(isUnusual ? "is packed by a method other than deflate" : "is damaged, or is not a zip");
  }
}

/** Holds no file open between reads, so there is nothing to close. */
class FileReader extends yauzl.RandomAccessReader {
  constructor(private readonly file: string) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return createReadStream(this.file, { start, end: end - 1 });
  }

  override read(buffer: Buffer, offset: number, length: number, position: number, done: ReadCallback): void {
    try {
      const descriptor = openSync(this.file, "r");
      try {
        setImmediate(done, null, readSync(descriptor, buffer, offset, length, position));
      } finally {
        closeSync(descriptor);
      }
    } catch (error) {
      setImmediate(done, error as Error);
    }
  }
}

type ReadCallback = (error: Error | null, bytesRead?: number) => void;
