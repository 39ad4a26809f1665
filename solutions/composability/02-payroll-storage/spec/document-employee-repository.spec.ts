import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { DocumentEmployeeRepository, DocumentStore } from "../src/index.js";

describe("DocumentEmployeeRepository", () => {
  it("should list everyone who has not left (rule 6)", () => {
    // GIVEN
    const store = new DocumentStore({
      stayed: { pay: Any.integer(), name: Any.string() },
      gone: { pay: Any.integer(), left: true },
      rehired: { pay: Any.integer(), left: false },
    });

    // WHEN
    const employees = new DocumentEmployeeRepository(store).currentEmployees();

    // THEN
    expect(new Set(employees)).toEqual(
      new Set([
        { id: "stayed", salary: store.documents.stayed.pay },
        { id: "rehired", salary: store.documents.rehired.pay },
      ]),
    );
  });

  it("should change the pay and nothing else (rule 7)", () => {
    // GIVEN
    const [id, name, salary] = [Any.string(), Any.string(), Any.integer()];
    const colleague = { pay: Any.integer() };
    const store = new DocumentStore({ [id]: { pay: Any.otherThan(salary), name }, colleague });

    // WHEN
    new DocumentEmployeeRepository(store).save({ id, salary });

    // THEN
    expect(store.documents).toEqual({ [id]: { pay: salary, name }, colleague });
  });

  it("should hold one session from its creation on (rule 8)", () => {
    // GIVEN
    const store = new DocumentStore({});

    // WHEN
    new DocumentEmployeeRepository(store);

    // THEN
    expect(store.openSessions).toBe(1);
  });

  it("should leave no session open once it is closed (rule 8)", () => {
    // GIVEN
    const id = Any.string();
    const store = new DocumentStore({ [id]: { pay: Any.integer() } });
    const repository = new DocumentEmployeeRepository(store);
    repository.currentEmployees();
    repository.save({ id, salary: Any.integer() });

    // WHEN
    repository.close();

    // THEN
    expect(store.openSessions).toBe(0);
  });
});
