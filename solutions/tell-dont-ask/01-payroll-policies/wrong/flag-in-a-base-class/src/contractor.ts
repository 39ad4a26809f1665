import type { Payroll } from "./payroll.js";
import type { ContractorFile } from "./personnel-files.js";
import { RegularEmployee } from "./regular-employee.js";

export class Contractor extends RegularEmployee {
  protected override readonly isContractor = true;

  constructor(file: ContractorFile, payroll: Payroll) {
    super({ ...file, gradeMaximum: 0, yearsOfService: 0 }, payroll);
  }
}
