import libmime from "libmime";

/** The subject that a mail program shows for a header: unfolded, trimmed and then decoded. */
export function subjectIn(header: string): string | undefined {
  const value = /^Subject:(.*)$/s.exec(header.replace(/\r\n(?=[\t ])/g, ""))?.[1];
  return value === undefined ? undefined : libmime.decodeWords(value.replace(/^[\t ]+|[\t ]+$/g, ""));
}

/** All that a mail program would take for an encoded word, well formed or not. */
export function encodedWordsIn(header: string): string[] {
  return header.match(/=\?[^?]+\?[BQ]\?[^?]*\?=/gi) ?? [];
}

/** The text of one encoded word. Bytes that are not a whole character come out as U+FFFD. */
export function textOf(word: string): string {
  return libmime.decodeWords(word);
}
