import type { Exercise } from "@redbar/testkit/exercise";

export default {
  kind: "build",

  hints: [
    "`settleTax` returns nothing, so `InstalmentExpert` can't ask the other expert what is due. What does it control that the other expert uses?",
    "The other expert pays through whichever `Bank` it is handed, and that need not be the client's. In the spec, play that expert yourself: `expert.settleTax.mockImplementation((_documents, bank) => bank.payTax(600, 3))`.",
    "Write a small class that implements `Bank`, wraps the real one, and turns one `payTax` into `count` of them. `InstalmentExpert` passes that in. Each share is `Math.floor(amount / count)`, and the first also gets `amount % count`.",
  ],

  faults: [
    {
      story: "a freelancer's last fee replaced the earlier ones",
      rule: 1,
      hint: "How many times does your freelancer get paid in a year?",
      edits: [{ find: "this.income += amount;", replace: "this.income = amount;" }],
    },
    {
      story: "a freelancer's last expense replaced the earlier ones",
      rule: 1,
      hint: "How many things does your freelancer buy in a year?",
      edits: [{ find: "this.costs += amount;", replace: "this.costs = amount;" }],
    },
    {
      story: "last year's costs were deducted again",
      rule: 2,
      hint: "What is left over when a second year begins?",
      edits: [{ find: "this.income = 0; this.costs = 0;", replace: "this.income = 0;" }],
    },
    {
      story: "the year's totals were lost when the expert failed",
      rule: 3,
      hint: "After a failure, what would a second expert be handed?",
      edits: [
        {
          find: "expert.settleTax({ income: this.income, costs: this.costs }, this.bank); this.income = 0; this.costs = 0;",
          replace:
            "const documents = { income: this.income, costs: this.costs }; this.income = 0; this.costs = 0; expert.settleTax(documents, this.bank);",
        },
      ],
    },
    {
      story: "a landlord declared one month's rent",
      rule: 4,
      hint: "Does anything check what a landlord's documents say?",
      edits: [{ find: "this.monthlyRent * MONTHS_IN_A_YEAR", replace: "this.monthlyRent" }],
    },
    {
      story: "the tax was rounded up",
      rule: 5,
      hint: "Does the tax always come to whole cents in your tests?",
      edits: [{ find: "Math.floor(((income", replace: "Math.ceil(((income" }],
    },
    {
      story: "a loss led to a negative payment",
      rule: 6,
      hint: "Not every year is a good one.",
      edits: [{ find: "tax > 0", replace: "tax !== 0" }],
    },
    {
      story: "instalments started now, whenever the payment was due",
      rule: 7,
      hint: "Is every payment in your tests due at once?",
      edits: [{ find: "dueInMonths + month", replace: "month" }],
    },
    {
      story: "only the other expert's first payment reached the bank",
      rule: 7,
      hint: "An expert may order more than one payment.",
      edits: [
        {
          find: "payTax(amount: number, dueInMonths: number): void { const share",
          replace:
            "private planned = false; payTax(amount: number, dueInMonths: number): void { if (this.planned) return; this.planned = true; const share",
        },
      ],
    },
    {
      story: "the leftover cents were never paid",
      rule: 8,
      hint: "Do the instalments always add up to the payment?",
      edits: [{ find: "share + (amount % this.count)", replace: "share" }],
    },
    {
      story: "the bank was told to pay instalments of 0",
      rule: 8,
      hint: "What if there are more months than cents?",
      edits: [{ find: "instalment > 0", replace: "instalment >= 0" }],
    },
  ],

  alternatives: [
    {
      name: "pays-afterwards",
      differs:
        "passes on a copy of the documents, orders the instalments once the other expert has finished, and refuses a count below 1",
    },
  ],

  design: { "tell-dont-ask": true, "no-getters": true },
} satisfies Exercise;
