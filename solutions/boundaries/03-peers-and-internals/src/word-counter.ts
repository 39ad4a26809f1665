export class WordCounter {
  private readonly word = /\p{Letter}+/gu;

  count(text: string): number {
    return text.match(this.word)?.length ?? 0;
  }
}
