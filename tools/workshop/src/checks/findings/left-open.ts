const common =
  /^(shou|that|when|with|what|whet|whic|from|each|more|than|does|have|them|they|then|happ|expe|call|test)$/;

/** The first four letters stand for a word, so that "throws" meets "thrown". */
function stemsOf(text: string): Set<string> {
  const words =
    text
      .replace(/([a-z])([A-Z])/g, "$1 $2")
      .toLowerCase()
      .match(/[a-z]{4,}/g) ?? [];
  return new Set(words.map((word) => word.slice(0, 4)).filter((stem) => !common.test(stem)));
}

/** What to do about a test that pins something down. It quotes the open items that share most words with the clues. */
export function remedyForPinning(leftOpen: readonly string[], clues: readonly string[]): string {
  const stems = clues.map(stemsOf);
  const scores = leftOpen.map(
    (item) => [...stemsOf(item)].flatMap((stem) => stems.filter((each) => each.has(stem))).length,
  );
  // Shared words are only a sign, so an item that comes close is quoted too.
  const likely = leftOpen.filter((_, index) => 2 * (scores[index] ?? 0) >= Math.max(...scores));
  const open = likely.length > 0 ? `The brief leaves open: ${likely.map((item) => `"${item}"`).join(" And: ")} ` : "";
  return `${open}Expect only what a rule says. If the test is about nothing else, delete it.`;
}
