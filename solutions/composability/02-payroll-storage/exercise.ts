import type { Exercise } from "@redbar/testkit/exercise";

const policies = "policies.applyRaise(plan.raise); policies.applyMinimumWage(plan.minimumWage);";
const saving = "this.session.put(id, { ...this.session.get(id), pay: salary });";

export default {
  kind: "refactor",

  hints: [
    "Which lines of the old class are about pay, and which are about SQL? Who else could run the second kind?",
    "`CompanyPolicies` keeps the two loops and nothing else. The `try` and `finally` move to `closeYear`, once. To specify their order, you need a repository that remembers what was saved: a small fake, or the real SQL one on its stand-in server.",
    "`closeYear` is `const repository = open()`, both policies in a `try`, and `repository.close()` in its `finally`. Try it on someone who is still below the minimum after the raise, and on someone who is not. `DocumentEmployeeRepository` has the shape of the SQL one; as `put` replaces a whole document, `get` it first.",
  ],

  faults: [
    {
      story: "only the first employee got the raise",
      rule: 1,
      hint: "How many people work at the company in your tests?",
      edits: [
        { find: "salary: employee.salary + amount });", replace: "salary: employee.salary + amount }); return;" },
      ],
    },
    {
      story: "someone who earned exactly the minimum was saved again",
      rule: 2,
      hint: "A needless save changes no salary. How else would you see it?",
      edits: [{ find: "employee.salary < minimum", replace: "employee.salary <= minimum" }],
    },
    {
      story: "the search for the underpaid ended at the first well-paid employee",
      rule: 2,
      hint: "Where in the list are the employees who earn too little?",
      edits: [{ find: "salary: minimum });", replace: "salary: minimum }); else break;" }],
    },
    {
      story: "a policy closed the repository that it was lent",
      rule: 3,
      hint: "Has a policy in your spec ever been given a repository that it could close?",
      edits: [
        {
          find: "salary: minimum }); }",
          replace: "salary: minimum }); } (this.repository as { close?(): void }).close?.();",
        },
      ],
    },
    {
      story: "the minimum wage was applied before the raise",
      rule: 4,
      hint: "For whom does the order of the policies make a difference?",
      edits: [
        { find: policies, replace: "policies.applyMinimumWage(plan.minimumWage); policies.applyRaise(plan.raise);" },
      ],
    },
    {
      story: "the raise was applied twice",
      rule: 4,
      hint: "Does a test look at what a well-paid employee earns after the year is closed?",
      edits: [{ find: policies, replace: `policies.applyRaise(plan.raise); ${policies}` }],
    },
    {
      story: "a second repository was opened, and never closed",
      rule: 4,
      hint: "It checks what is closed. Does anything count what is opened?",
      edits: [{ find: "policies.applyMinimumWage(", replace: "new CompanyPolicies(open()).applyMinimumWage(" }],
    },
    {
      story: "the repository was closed before the policies used it",
      rule: 4,
      hint: "It checks that the repository is closed. Does anything check when?",
      edits: [
        { find: "const repository = open();", replace: "const repository = open(); repository.close();" },
        { find: "finally { repository.close(); }", replace: "finally { /* Closed already. */ }" },
      ],
    },
    {
      story: "the repository stayed open after a policy failed",
      rule: 5,
      hint: "Does every year in your spec end well?",
      edits: [
        { find: "} finally { repository.close(); }", replace: "repository.close(); } finally { /* Nothing. */ }" },
      ],
    },
    {
      story: "people who had left were still on the payroll",
      rule: 6,
      hint: "Is every document an employee?",
      edits: [{ find: ".filter(([, document]) => !document.left)", replace: "" }],
    },
    {
      story: "a document with `left: false` was treated as someone who had left",
      rule: 6,
      hint: "An optional flag has three states.",
      edits: [{ find: "!document.left", replace: "document.left === undefined" }],
    },
    {
      story: "saving a salary wiped the employee's name",
      rule: 7,
      hint: "Do your documents hold anything that could get lost?",
      edits: [{ find: saving, replace: "this.session.put(id, { pay: salary });" }],
    },
    {
      story: "closing the repository left its session open",
      rule: 8,
      hint: "The repository started something. Who ends it?",
      edits: [{ find: "this.session.end();", replace: "" }],
    },
  ],

  alternatives: [
    {
      name: "last-first",
      differs:
        "lists and saves employees last to first, may ask for them twice, and refuses to save a stranger or to work once it is closed",
      edits: [
        { file: "src/document-employee-repository.ts", find: ".entries()", replace: ".entries().reverse()" },
        { find: saving, replace: `if (!this.session.get(id)) throw new Error("No such employee"); ${saving}` },
        {
          find: "this.session.end();",
          replace:
            'this.session.end(); this.session.entries = this.session.get = () => { throw new Error("The repository is closed"); };',
        },
      ],
    },
  ],

  excused: [
    {
      operator: "CallRepeat",
      code: "this.session.put(",
      reason: "Rule 7 says what the document holds after `save`, and writing it twice leaves it the same.",
    },
    {
      operator: "CallRepeat",
      code: "policies.applyMinimumWage(",
      reason: "With a repository that remembers its saves, the second time finds nobody below the minimum.",
      mayBeCaught: true,
    },
  ],

  design: { "no-peer-creation": true, "specify-alone": { types: ["CompanyPolicies"] } },
  mustUse: ["applyRaise", "applyMinimumWage"].map((policy) => ({
    user: "closeYear",
    used: `CompanyPolicies.${policy}`,
    remedy: "Have `closeYear` ask `CompanyPolicies`, so that each policy is written once.",
  })),

  wrong: [
    {
      name: "copied-policy",
      dodges: "copies a policy into `closeYear`",
      refusedBy: "clean",
      edits: [
        {
          find: "policies.applyRaise(plan.raise);",
          replace:
            "for (const each of repository.currentEmployees()) repository.save({ ...each, salary: each.salary + plan.raise });",
        },
      ],
    },
    {
      name: "old-code-left",
      dodges: "writes the new policies beside the old ones, which still create their repository",
      refusedBy: "clean",
      keeps: ["src/old"],
    },
  ],
} satisfies Exercise;
