import type { Closable, Employee, EmployeeRepository } from "./employee-repository.js";
import type { DocumentStore } from "./given/document-store.js";

export class DocumentEmployeeRepository implements EmployeeRepository, Closable {
  constructor(_store: DocumentStore) {}

  currentEmployees(): Employee[] {
    throw new Error("Not implemented yet");
  }

  save(_employee: Employee): void {
    throw new Error("Not implemented yet");
  }

  close(): void {
    throw new Error("Not implemented yet");
  }
}
