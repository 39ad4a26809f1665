export class WordCounter {
  count(text: string): number {
    return text
      .normalize()
      .split(/\P{Letter}/u)
      .filter((piece) => piece !== "").length;
  }
}
