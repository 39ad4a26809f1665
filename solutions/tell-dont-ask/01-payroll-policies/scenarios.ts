import { awkward, fc, type Scenario, scenario, type World } from "@redbar/testkit/scenarios";
import type { Employee, Pay, Payroll } from "./src/index.js";

type Code = typeof import("./src/index.js");
type Step = keyof Employee;

/** No raise or bonus needs rounding when all salaries are multiples of 6,000. */
const roundSalary = fc.oneof({ withCrossShrink: true }, fc.nat(4), fc.nat(900_000)).map((count) => count * 6000);
/** Just beside a multiple of 20, where rounding an average or a percentage changes the cent. */
const oddSalary = fc
  .tuple(fc.constantFrom(1000, 20, 0, 1020, 1060, 3e9), fc.oneof(fc.integer({ min: -2, max: 1 }), fc.nat(19)))
  .map(([base, more]) => Math.max(0, base + more));
/** Each evaluation comes once at most, since a second is left open. */
const steps = fc.oneof(
  { withCrossShrink: true },
  fc.shuffledSubarray<Step>(["evaluateRaise", "evaluateBonus", "save", "save"]),
  fc.constant<Step[]>(["evaluateRaise", "evaluateBonus"]),
);

/** Takes two employees with the same file through the steps, and then has each save. */
function playYear(
  world: World,
  hire: (payroll: Payroll) => Employee,
  steps: Step[],
  rules: { raise: number; bonus: number; bonusAndRaise: number },
): void {
  const entries: (Pay & { id: string })[] = [];
  const payroll = world.role<Payroll>("payroll", { enter: (id, pay) => void entries.push({ id, ...pay }) });
  for (let hired = 0; hired < 2; hired++) {
    const employee = hire(payroll);
    const done = new Set<Step>();
    for (const step of [...steps, "save"] as const) {
      employee[step]();
      done.add(step);
      const entered = entries.splice(0);
      world.compare(
        2,
        "the ids that were entered",
        entered.map(({ id }) => id),
      );
      if (step !== "save") continue;
      const ruleOfBonus = done.has("evaluateRaise") ? rules.bonusAndRaise : rules.bonus;
      world.compare(done.has("evaluateRaise") ? rules.raise : 2, "the salary", entered[0]?.salary);
      world.compare(done.has("evaluateBonus") ? ruleOfBonus : 2, "the bonus", entered[0]?.bonus);
    }
  }
}

/** `rule` replaces the rules of the amounts. */
function employeesWith(kind: string, salary: fc.Arbitrary<number>, runs: number, rule?: number): Scenario<Code>[] {
  return [
    scenario({
      name: `a regular employee with ${kind}`,
      input: fc.record({
        id: awkward.phrase(),
        salary,
        headroom: fc.constantFrom(1, 0, -1, 1e9, -Infinity),
        yearsOfService: fc.constantFrom(5, 5, 5, 5, 0, 4, 6, 10, 15, 4.5, 5.5),
        steps,
      }),
      runs,
      play({ RegularEmployee }: Code, { headroom, steps, ...facts }, world) {
        const file = { ...facts, gradeMaximum: Math.max(0, facts.salary + headroom) };
        const rules = { raise: rule ?? 3, bonus: rule ?? 4, bonusAndRaise: rule ?? 7 };
        playYear(world, (payroll) => new RegularEmployee(file, payroll), steps, rules);
      },
    }),
    scenario({
      name: `a contractor with ${kind}`,
      input: fc.record({
        id: awkward.phrase(),
        salary,
        earlierSalaries: fc.oneof(fc.array(salary, { maxLength: 2 }), fc.array(salary, { maxLength: 6 })),
        lastYearsScore: fc.constantFrom(101, 100, 99, 100.25, 0, 1000),
        steps,
      }),
      runs: runs * 1.5,
      play({ Contractor }: Code, { steps, ...file }, world) {
        const rules = { raise: rule ?? 5, bonus: rule ?? 6, bonusAndRaise: rule ?? 7 };
        playYear(world, (payroll) => new Contractor(file, payroll), steps, rules);
      },
    }),
  ];
}

const anEmployee = (world: World, name: string): Employee =>
  world.spy(name, { evaluateRaise() {}, evaluateBonus() {}, save() {} });

export default [
  scenario({
    name: "the plan is applied year after year, as people come and go",
    input: fc.array(fc.subarray([...Array(12).keys()]), { minLength: 1, maxLength: 3 }),
    runs: 15,
    play({ CompanyPolicies }: Code, years, world) {
      const people = Array.from({ length: 12 }, (_, index) => anEmployee(world, `employee${index}`));
      let current: Employee[] = [];
      const policies = new CompanyPolicies(world.role("staff", { currentEmployees: () => [...current] }));
      for (const year of years) {
        current = year.map((index) => people[index]);
        policies.applyYearlyIncentivePlan();
        const byEmployee = world.heard().sort((one, other) => one.role.localeCompare(other.role));
        world.compare(1, "what each employee was told", byEmployee);
      }
    },
  }),

  ...employeesWith("a round salary", roundSalary, 60),
  ...employeesWith("a salary that needs rounding", oddSalary, 60, 8),

  scenario({
    name: "a contractor whose raise loses a cent if each salary is divided before the sum",
    input: fc.shuffledSubarray([10_275, 8222, 4903], { minLength: 3 }),
    examples: [
      [10_275, 8222, 4903],
      [415, 6864, 11_681],
    ],
    runs: 6,
    play({ Contractor }: Code, [first, second, salary], world) {
      const file = { id: "Ada", salary, earlierSalaries: [first, second], lastYearsScore: 0 };
      const rules = { raise: 8, bonus: 8, bonusAndRaise: 8 };
      playYear(world, (payroll) => new Contractor(file, payroll), ["evaluateRaise"], rules);
    },
  }),

  scenario({
    name: "any employee is on probation",
    input: steps,
    runs: 20,
    play({ OnProbation }: Code, steps, world) {
      const employee = new OnProbation(anEmployee(world, "employee"));
      for (const step of [...steps, "save"] as const) {
        employee[step]();
        world.compare(9, "what the employee was told", world.heard());
      }
    },
  }),
];
