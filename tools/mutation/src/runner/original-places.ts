import { SourceMap, type SourceMapPayload } from "node:module";
import { relativePath } from "./manifest.js";
import type { RawPlace } from "./messages.js";
import type { Fetched } from "./module-cache.js";
import type { Place } from "./run.js";

const maps = new WeakMap<Fetched, SourceMap | undefined>();

/** Maps places in transformed code back to the lines that people wrote, and drops those in libraries. */
export function originalPlaces(
  root: string,
  places: readonly RawPlace[],
  codeOf: (file: string) => Fetched | undefined,
): Place[] {
  return places.flatMap(({ file, line, column }) => {
    const fetched = codeOf(file);
    if (!fetched) return [];
    const entry = mapOf(fetched)?.findEntry(line - 1, column - 1);
    return [{ file: relativePath(root, file), line: entry && "originalLine" in entry ? entry.originalLine + 1 : line }];
  });
}

function mapOf(fetched: Fetched): SourceMap | undefined {
  if (!maps.has(fetched)) {
    const encoded = /sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,(\S+)\s*$/.exec(
      fetched.code ?? "",
    )?.[1];
    const payload = encoded && (JSON.parse(Buffer.from(encoded, "base64").toString()) as SourceMapPayload);
    maps.set(fetched, payload ? new SourceMap(payload) : undefined);
  }
  return maps.get(fetched);
}
