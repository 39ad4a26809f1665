import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { History } from "../src/index.js";

const ROOMY = 100;

function aHistoryOf([home, ...visited]: string[], limit = ROOMY): History {
  const history = new History(home, limit);
  for (const page of visited) history.visit(page);
  return history;
}

const anyPages = (count: number): string[] => Any.arrayOf(Any.string, count);

describe("History", () => {
  it("should start at its home page (rule 1)", () => {
    const home = Any.string();

    expect(new History(home, ROOMY).current()).toBe(home);
  });

  it("should be at the page that was visited last (rule 2)", () => {
    const [home, page] = anyPages(2);

    expect(aHistoryOf([home, page]).current()).toBe(page);
  });

  it("should visit a page that it has been to before (rule 2)", () => {
    const [home, page] = anyPages(2);

    expect(aHistoryOf([home, page, home]).current()).toBe(home);
  });

  it("should go back one page (rule 3)", () => {
    const [home, first, second] = anyPages(3);
    const history = aHistoryOf([home, first, second]);

    history.back();

    expect(history.current()).toBe(first);
  });

  it("should stay when there is nothing to go back to (rule 3)", () => {
    const home = Any.string();
    const history = aHistoryOf([home]);

    history.back();

    expect(history.current()).toBe(home);
  });

  it("should undo only the last of two steps back (rule 4)", () => {
    const [home, first, second] = anyPages(3);
    const history = aHistoryOf([home, first, second]);
    history.back();
    history.back();

    history.forward();

    expect(history.current()).toBe(first);
  });

  it("should undo two steps back with two steps forward (rule 4)", () => {
    const [home, first, second] = anyPages(3);
    const history = aHistoryOf([home, first, second]);
    history.back();
    history.back();

    history.forward();
    history.forward();

    expect(history.current()).toBe(second);
  });

  it("should go forward no further than it went back (rule 4)", () => {
    const [home, page] = anyPages(2);
    const history = aHistoryOf([home, page]);
    history.back();
    history.forward();

    history.forward();

    expect(history.current()).toBe(page);
  });

  it("should have nothing ahead at the start (rule 4)", () => {
    const home = Any.string();
    const history = aHistoryOf([home]);

    history.forward();

    expect(history.current()).toBe(home);
  });

  it("should forget what was ahead when a new page is visited (rule 5)", () => {
    const [home, abandoned, page] = anyPages(3);
    const history = aHistoryOf([home, abandoned]);
    history.back();

    history.visit(page);
    history.forward();

    expect(history.current()).toBe(page);
  });

  it("should not count a visit to the current page as a step (rule 6)", () => {
    const [home, page] = anyPages(2);
    const history = aHistoryOf([home, page]);

    history.visit(page);
    history.back();

    expect(history.current()).toBe(home);
  });

  it("should keep what is ahead when the current page is visited (rule 6)", () => {
    const [home, page] = anyPages(2);
    const history = aHistoryOf([home, page]);
    history.back();

    history.visit(home);
    history.forward();

    expect(history.current()).toBe(page);
  });

  it("should forget the oldest page when it is over its limit (rule 7)", () => {
    const limit = 2;
    const pages = anyPages(limit + 2);
    const history = aHistoryOf(pages, limit);

    for (let step = 0; step < limit + 1; step++) history.back();

    expect(history.current()).toBe(pages[1]);
  });
});
