import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "specify",

  hints: [
    "Suppose that the code let everybody in. Which of the tests would go red?",
    "`toBeDefined()` accepts both `true` and `false`. Say which one you mean, as the first test does. Then count the rules in the brief, and count the tests.",
    'End the second test with `expect(allowed).toBe(false)`. Copy that test, name the copy "should stay shut for a suspended admin", and give it the user `{ role: "admin", suspended: true }`.',
  ],

  faults: [
    {
      story: "auditors were let in",
      rule: 2,
      hint: "A test has the auditor in its name. Which answers does its last line accept?",
      edits: [{ find: 'user.role === "admin"', replace: '["admin", "auditor"].includes(user.role)' }],
    },
    {
      story: "the role was never looked at",
      rule: 2,
      hint: "Does any test insist that somebody is refused because of their role?",
      edits: [{ find: 'user.role === "admin" &&', replace: "" }],
    },
    {
      story: "a suspended admin was let in",
      rule: 3,
      hint: "The brief has three rules. Does each have a test?",
      edits: [{ find: "&& !user.suspended", replace: "" }],
    },
    {
      story: "admins were locked out",
      rule: 1,
      hint: "Does any test insist that somebody gets in?",
      edits: [{ find: 'user.role === "admin"', replace: 'user.role.toUpperCase() === "admin"' }],
    },
  ],

  alternatives: [{ name: "permission-table", differs: "looks the role up in a table, and throws on an unknown one" }],
} satisfies Exercise;
