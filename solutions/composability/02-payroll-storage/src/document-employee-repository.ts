import type { Closable, Employee, EmployeeRepository } from "./employee-repository.js";
import type { DocumentSession, DocumentStore } from "./given/document-store.js";

export class DocumentEmployeeRepository implements EmployeeRepository, Closable {
  private readonly session: DocumentSession;

  constructor(store: DocumentStore) {
    this.session = store.startSession();
  }

  currentEmployees(): Employee[] {
    return this.session
      .entries()
      .filter(([, document]) => !document.left)
      .map(([id, document]) => ({ id, salary: document.pay }));
  }

  save({ id, salary }: Employee): void {
    this.session.put(id, { ...this.session.get(id), pay: salary });
  }

  close(): void {
    this.session.end();
  }
}
