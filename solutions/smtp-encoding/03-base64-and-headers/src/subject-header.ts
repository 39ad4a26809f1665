const FOLD = "\r\n ";

// The first line is the tightest. Of its 76 characters, "Subject: " takes 9 and the marks of a word 12. The other 55
// hold 13 groups of four, and a group is three bytes.
const BYTES_IN_A_WORD = 39;

export function subjectHeader(subject: string): string {
  return `Subject: ${[...cutBetweenCharacters(subject)].map(encodedWord).join(FOLD)}`;
}

function* cutBetweenCharacters(text: string): Iterable<string> {
  let piece = "";
  for (const character of text) {
    if (Buffer.byteLength(piece + character) > BYTES_IN_A_WORD) {
      yield piece;
      piece = "";
    }
    piece += character;
  }
  if (piece) yield piece;
}

function encodedWord(text: string): string {
  return `=?UTF-8?B?${Buffer.from(text).toString("base64")}?=`;
}
