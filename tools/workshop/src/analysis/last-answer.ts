import { isDeepStrictEqual } from "node:util";

/** Keeps one answer, for as long as the same question is asked again, as it is by one save after another. */
export class LastAnswer<Answer> {
  #last: { question: unknown; answer: Answer } | undefined;

  to(question: unknown, workOut: () => Answer): Answer {
    if (!this.#last || !isDeepStrictEqual(this.#last.question, question)) this.#last = { question, answer: workOut() };
    return this.#last.answer;
  }
}
