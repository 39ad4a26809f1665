import { SourceMap, type SourceMapPayload } from "node:module";
import { relativePath } from "../paths.js";
import type { Place } from "../run.js";
import type { RawPlace } from "../test-process/failures.js";
import type { Fetched } from "./module-cache.js";

const maps = new WeakMap<Fetched, SourceMap[]>();

/** Maps places in transformed code back to the lines that people wrote, and drops those in libraries. */
export function originalPlaces(
  root: string,
  places: readonly RawPlace[],
  codeOf: (file: string) => Fetched | undefined,
): Place[] {
  return places.flatMap(({ file, line, column }) => {
    const fetched = codeOf(file);
    if (!fetched) return [];
    let [row, offset] = [line - 1, column - 1];
    for (const map of mapsOf(fetched)) {
      const entry = map.findEntry(row, offset);
      if ("originalLine" in entry) [row, offset] = [entry.originalLine, entry.originalColumn];
    }
    return [{ file: relativePath(root, file), line: row + 1 }];
  });
}

function mapsOf(fetched: Fetched): SourceMap[] {
  const known = maps.get(fetched) ?? payloadsOf(fetched).map((payload) => new SourceMap(payload));
  maps.set(fetched, known);
  return known;
}

function payloadsOf({ code = "", mappings, sourceMap }: Fetched): SourceMapPayload[] {
  const bare = { version: 3, file: "", sourceRoot: "", sources: [""], sourcesContent: [], names: [] };
  if (mappings) return mappings.map((each) => ({ ...bare, mappings: each }));
  if (sourceMap) return [JSON.parse(sourceMap) as SourceMapPayload];
  const encoded = /sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,(\S+)\s*$/.exec(code)?.[1];
  return encoded ? [JSON.parse(Buffer.from(encoded, "base64").toString()) as SourceMapPayload] : [];
}
