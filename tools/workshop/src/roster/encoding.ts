import { isUtf8 } from "node:buffer";
import { CannotRun } from "@redbar/mutation";
import { decodeKeepingLineEnds } from "../disk/decode-text.js";

export interface Decoded {
  text: string;
  /** Set when another encoding fits as well, and spells somebody's name differently. */
  doubt?: string;
}

/** What Excel saves as "CSV" in western Europe, in central Europe, on a Mac, and with Cyrillic. A tie goes to the first. */
const legacy = ["windows-1252", "windows-1250", "macintosh", "windows-1251"];

/** The letters beyond ASCII that each language's names have. */
const alphabets = [
  ...["àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíóúüñ", "áâãàçéêíóôõú", "àèéìòù", "àçéèíïòóúü", "æøåé", "åäöé", "áæðéíóöúýþ"],
  ...["äöõüšž", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ", "çöüş"],
];

/** A file says nothing of its legacy encoding, so the one in which the most words could be names is taken. */
export function decodeRoster(bytes: Uint8Array, file: string, encoding?: string): Decoded {
  if (encoding !== undefined) return { text: decodeAs(bytes, encoding) };
  const usual = decodeKeepingLineEnds(bytes);
  if (isUtf8(bytes) || usual !== decodeAs(bytes, "windows-1252")) return { text: usual };

  const [best, second] = legacy
    .map((name) => ({ name, text: decodeAs(bytes, name) }))
    .filter(({ text }, position, all) => all.findIndex((other) => other.text === text) === position)
    .map((reading) => ({ ...reading, oddWords: wordsIn(reading.text).filter((word) => !couldBeName(word)).length }))
    .sort((one, other) => one.oddWords - other.oddWords);
  if (!best || !second || (best.oddWords === 0 && second.oddWords > 0)) return { text: best?.text ?? usual };

  const [ours, theirs] = [wordsIn(best.text), wordsIn(second.text)];
  const [word = ours[0], otherWord] = [
    ours.find((each) => !theirs.includes(each)),
    theirs.find((each) => !ours.includes(each)),
  ];
  const doubt = `${file} is not in UTF-8, and its encoding is in doubt. It was read as ${best.name}, which gives "${word}"; ${second.name} gives "${otherWord}". If names look wrong, save it as CSV UTF-8, or name its encoding, as in --encoding ${second.name}.`;
  return { text: best.text, doubt };
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  try {
    // Some versions of Node take a short cut through Latin-1 unless they stream.
    return new TextDecoder(encoding.replace(/^mac[- ]?roman$/i, "macintosh")).decode(bytes, { stream: true });
  } catch {
    throw new CannotRun(`"${encoding}" is no encoding that Redbar knows. Try one of ${legacy.join(", ")}.`);
  }
}

/** Those with a character beyond ASCII. */
function wordsIn(text: string): string[] {
  return (text.match(/[A-Za-z\P{ASCII}]+/gu) ?? []).filter((word) => /\P{ASCII}/u.test(word));
}

function couldBeName(word: string): boolean {
  const parts = word.split(/[’\u00a0–]/);
  if (parts.length > 1) return parts.every((part) => !/\P{ASCII}/u.test(part) || couldBeName(part));
  const isCasedAsUsual = /^(\p{Lu}+|(Ma?c|D[aei]|L[ae])?\p{Lu}\p{Ll}+|[a-z]\p{Ll}*)$/u.test(word);
  const letters = word.toLowerCase().match(/\P{ASCII}/gu) ?? [];
  if (/^\p{Script=Cyrillic}{2,}$/u.test(word)) return isCasedAsUsual;
  const isAllAccents = word.length > 2 && letters.length === word.length;
  return isCasedAsUsual && !isAllAccents && alphabets.some((each) => letters.every((letter) => each.includes(letter)));
}
