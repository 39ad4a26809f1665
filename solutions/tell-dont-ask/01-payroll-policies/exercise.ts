import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "refactor",

  hints: [
    "Take one `if` of the old plan. Whose data does it read, and whose data does it change? Why is it anywhere else?",
    "`CompanyPolicies` needs no `if` at all, so specify it with mocks of `Employee`. Specify each real employee by what it tells the payroll: evaluate, `save`, and look at `enter`. Try each threshold from both sides.",
    "Give each employee a private `salary` and `bonus`. `evaluateRaise` and `evaluateBonus` hold one branch of the old plan each, and `save` calls `payroll.enter(id, { salary, bonus })`. `OnProbation` forwards two messages and does nothing for the third.",
  ],

  faults: [
    {
      story: "bonuses were evaluated before raises",
      rule: 1,
      hint: "Each employee hears three messages. Does anything check when?",
      edits: [
        {
          find: "employee.evaluateRaise(); employee.evaluateBonus();",
          replace: "employee.evaluateBonus(); employee.evaluateRaise();",
        },
      ],
    },
    {
      story: "the plan stopped after the first employee",
      rule: 1,
      hint: "How many people work at the company in your spec?",
      edits: [{ find: "employee.save();", replace: "employee.save(); return;", file: "src/company-policies.ts" }],
    },
    {
      story: "a contractor's raise reached the payroll before they were told to save",
      rule: 2,
      hint: "Does anything check what else the payroll hears, and when?",
      edits: [
        {
          find: "percentOf(this.recentAverage(), RAISE_PERCENT);",
          replace: "percentOf(this.recentAverage(), RAISE_PERCENT); this.save();",
        },
      ],
    },
    {
      story: "an employee already at the grade's maximum got a raise",
      rule: 3,
      hint: "Where exactly do raises stop?",
      edits: [{ find: "this.salary < this.file.gradeMaximum", replace: "this.salary <= this.file.gradeMaximum" }],
    },
    {
      story: "a raise was capped at the grade's maximum",
      rule: 3,
      hint: "What happens to someone just below the top of their grade?",
      edits: [
        {
          find: "this.salary += percentOf(this.salary, RAISE_PERCENT);",
          replace:
            "this.salary = Math.min(this.file.gradeMaximum, this.salary + percentOf(this.salary, RAISE_PERCENT));",
        },
      ],
    },
    {
      story: "the five-year bonus was paid in every later year too",
      rule: 4,
      hint: '"Exactly" has two sides.',
      edits: [{ find: "=== ANNIVERSARY_YEARS", replace: ">= ANNIVERSARY_YEARS" }],
    },
    {
      story: "a contractor's raise came from their first three years",
      rule: 5,
      hint: "Try someone who has been here for a long time.",
      edits: [{ find: "slice(-YEARS_AVERAGED)", replace: "slice(0, YEARS_AVERAGED)" }],
    },
    {
      story: "a short history was still divided by three",
      rule: 5,
      hint: "Try someone who joined recently.",
      edits: [{ find: "/ salaries.length", replace: "/ YEARS_AVERAGED" }],
    },
    {
      story: "a score of exactly 100 earned a bonus",
      rule: 6,
      hint: "Which is the best score that earns nothing?",
      edits: [{ find: "> SCORE_TO_BEAT", replace: ">= SCORE_TO_BEAT" }],
    },
    {
      story: "a regular employee's bonus came from the salary before the raise",
      rule: 7,
      hint: "Does any regular employee in your spec earn both things in one year?",
      edits: [
        {
          find: "percentOf(this.salary, BONUS_PERCENT)",
          replace: "percentOf(this.file.salary, BONUS_PERCENT)",
          file: "src/regular-employee.ts",
        },
      ],
    },
    {
      story: "amounts were rounded to the nearest cent",
      rule: 8,
      hint: "Are all the salaries in your spec round numbers?",
      edits: [{ find: "Math.floor", replace: "Math.round" }],
    },
    {
      story: "an employee on probation got their raise",
      rule: 9,
      hint: "A method that should do nothing needs a test too.",
      edits: [{ find: "// Withheld until the probation ends.", replace: "this.employee.evaluateRaise();" }],
    },
  ],

  alternatives: [
    {
      name: "step-by-step",
      differs:
        "evaluates all raises, then all bonuses, then saves everyone, last employee first; goes on after a failure, and gives no second raise",
    },
  ],

  design: { "tell-dont-ask": true, "no-type-switch": true, "no-getters": true },

  wrong: [
    {
      name: "flag-in-a-base-class",
      dodges: "keeps both contracts' rules in one base class, and picks with a flag",
      refusedBy: "clean",
    },
    {
      name: "salary-getter",
      dodges: "lets an employee hand out its salary",
      refusedBy: "clean",
      edits: [
        {
          file: "src/contractor.ts",
          find: "evaluateRaise(): void {",
          replace: "get currentSalary(): number { return this.salary; } evaluateRaise(): void {",
        },
      ],
    },
  ],
} satisfies Exercise;
