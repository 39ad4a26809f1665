import { escapes, listZip, UnreadableZip, type ZipEntry } from "../archives/zip.js";
import { inUnits, limits, Ungradable } from "../sandbox/limits.js";
import { tooManyFiles } from "./list-folder.js";
import { archiveEnding, isIgnored, isZip, linkNote, type Listing, type StoredFile } from "./listing.js";

type Listed = StoredFile | ZipEntry;

/**
 * One submission's files, with each zip among them replaced by what it holds, as in `work.zip/src/index.ts`. Nothing
 * is written to disk. Limits are held against the sizes that an archive states, before any of it is unpacked.
 */
export async function unpack({ files, notes }: Listing<Listed>): Promise<Listing> {
  const unpacked: Listing = { files: [], notes: [...notes] };
  let [count, bytes] = [0, 0];

  const admit = (listed: readonly Listed[], folder: string): Listed[] => {
    const escaping = listed.find(escapes);
    if (escaping) throw new Ungradable(`has a path that leads out of its archive, ${escaping.path.slice(0, 200)}`);
    const wanted = listed.filter(({ path }) => !isIgnored(path));
    if (wanted.some(({ path }) => path.length > limits.pathLength))
      throw new Ungradable(`has a path of more than ${limits.pathLength} characters`);
    if ((count += wanted.length) > limits.submissionFiles) throw tooManyFiles();
    bytes += wanted.reduce((sum, file) => sum + ("unpack" in file || isZip(file.path) ? file.size : 0), 0);
    if (bytes > limits.unpackedBytes) throw new Ungradable(`unpacks to more than ${inUnits(limits.unpackedBytes)}`);
    return wanted.map((file) => ({ ...file, path: folder + file.path }));
  };

  const add = async (file: Listed, depth: number): Promise<void> => {
    const { path, size } = file;
    if ("isLink" in file && file.isLink) unpacked.notes.push(linkNote(path));
    else if (isZip(path)) {
      if (depth === limits.zipDepth) throw new Ungradable(`has zips more than ${limits.zipDepth} deep`);
      await addAll(await listZip("read" in file ? file.read() : await file.unpack()), path, depth + 1);
    } else if (archiveEnding.test(path)) unpacked.notes.push(`${path} was not read, since only zips are unpacked.`);
    else if ("read" in file) unpacked.files.push(file);
    else {
      // A larger file is never read: it is an attachment, or it makes its exercise too large.
      const content = size <= limits.fileBytes ? await file.unpack() : Buffer.alloc(0);
      unpacked.files.push({ path, size, read: () => content });
    }
  };

  const addAll = async (listed: readonly Listed[], archive: string, depth: number): Promise<void> => {
    for (const file of admit(listed, archive && `${archive}/`))
      await add(file, depth).catch((error: unknown) => {
        if (!(error instanceof UnreadableZip)) throw error;
        // A zip that won't open may hold nothing of use. Work with a file missing would get a wrong mark.
        if (!isZip(file.path)) throw new Ungradable(`is in a zip that ${error.message}`);
        unpacked.notes.push(`${file.path} ${error.message}, and was not read.`);
      });
  };

  await addAll(files, "", 0);
  return unpacked;
}
