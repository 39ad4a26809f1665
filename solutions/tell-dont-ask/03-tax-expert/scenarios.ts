import { awkward, fc, outcomeOf, scenario, type World } from "@redbar/testkit/scenarios";
import type { Bank, TaxClient, TaxDocuments } from "./src/index.js";

type Code = typeof import("./src/index.js");

const amount = fc.oneof({ withCrossShrink: true }, fc.nat(3), awkward.integer(0, 3e9));
/** Many give a tax of whole cents, which a fraction can just miss: `100 * 0.29` and `(58 / 100) * 50` are below 29. */
const profit = fc.oneof(
  awkward.integer(-200, 200),
  fc.nat(100).map((count) => count * 20),
  fc.constantFrom(100, 200, 58, 116, 410, 820, 3e11),
);
const failure = fc.option(fc.record({ error: awkward.thrown() }), { freq: 2 });
const several = <Value>(each: fc.Arbitrary<Value>): fc.Arbitrary<Value[]> =>
  fc.array(each, { minLength: 1, maxLength: 4 });

const aBank = (world: World, name = "bank"): Bank => world.spy(name, { payTax() {} });

/** Closes a year with a new expert, who may fail. Gives the documents that the expert got. */
function closeYear(
  world: World,
  client: TaxClient,
  failure: { error: unknown } | null,
  rules: { ofDocuments: number; ofFailure: number },
): TaxDocuments | undefined {
  let kept: TaxDocuments | undefined;
  const expert = world.spy("expert", {
    settleTax(documents: TaxDocuments) {
      kept = documents;
      if (failure) throw failure.error;
    },
  });
  const { state, error } = outcomeOf(() => client.closeYearWith(expert));
  world.compare(rules.ofDocuments, "what the expert and the bank were told", world.heard());
  world.compare(failure ? rules.ofFailure : rules.ofDocuments, "whether closeYearWith returned or threw", state);
  if (failure) world.check(rules.ofFailure, "closeYearWith throws the expert's own error", error === failure.error);
  return kept;
}

export default [
  scenario({
    name: "a freelancer closes several years, and the expert may fail",
    input: several(
      fc.record({ bookings: fc.array(fc.tuple(fc.constantFrom("earn", "spend"), amount), { maxLength: 6 }), failure }),
    ),
    play({ Freelancer }: Code, years, world) {
      const freelancer = new Freelancer(aBank(world));
      let ofDocuments = 1;
      let lastDocuments: TaxDocuments | undefined;
      for (const { bookings, failure } of years) {
        for (const [method, amount] of bookings) freelancer[method](amount);
        world.compare(1, "the documents that the last expert kept", lastDocuments);
        lastDocuments = closeYear(world, freelancer, failure, { ofDocuments, ofFailure: 3 });
        ofDocuments = failure ? 3 : 2;
      }
    },
  }),

  scenario({
    name: "a landlord closes several years, and the expert may fail",
    input: fc.record({ rent: amount, failures: several(failure) }),
    runs: 20,
    play({ Landlord }: Code, { rent, failures }, world) {
      const landlord = new Landlord(rent, aBank(world));
      for (const failure of failures) closeYear(world, landlord, failure, { ofDocuments: 4, ofFailure: 4 });
    },
  }),

  scenario({
    name: "a flat-rate expert settles profits and losses",
    input: fc.record({
      percent: fc.oneof(fc.constantFrom(19, 29, 57, 58, 1, 0), fc.constantFrom(10, 25, 30, 50, 75, 100), fc.nat(100)),
      years: fc.array(fc.record({ profit, costs: amount }), { minLength: 1, maxLength: 10, size: "max" }),
    }),
    runs: 80,
    play({ FlatRateExpert }: Code, { percent, years }, world) {
      const expert = new FlatRateExpert(percent);
      for (const [index, { profit, costs }] of years.entries()) {
        const documents = { income: costs + Math.max(profit, 0), costs: costs - Math.min(profit, 0) };
        expert.settleTax(documents, aBank(world, `bank${index + 1}`));
        world.compare(profit * percent >= 100 ? 5 : 6, "the payments", world.heard());
      }
    },
  }),

  scenario({
    name: "any expert's payments are split into instalments",
    input: fc.record({
      count: fc.oneof(fc.integer({ min: 1, max: 4 }), fc.constantFrom(7, 12, 13, 36)),
      years: several(
        fc.record({
          documents: fc.record({ income: amount, costs: amount }),
          payments: fc.array(
            fc.record({
              share: fc.oneof({ withCrossShrink: true }, fc.constant(1), amount),
              odd: fc.oneof(fc.constant(0), fc.nat(35)),
              due: fc.nat(14),
            }),
            {
              maxLength: 3,
            },
          ),
        }),
      ),
    }),
    play({ InstalmentExpert }: Code, { count, years }, world) {
      let [year] = years;
      const settled: TaxDocuments[] = [];
      const other = world.role("expert", {
        settleTax({ income, costs }: TaxDocuments, bank: Bank) {
          settled.push({ income, costs });
          for (const { share, odd, due } of year.payments) {
            world.note(`the expert orders payTax(${share * count + (odd % count)}, ${due})`);
            bank.payTax(share * count + (odd % count), due);
          }
        },
      });
      const expert = new InstalmentExpert(other, count);

      for (year of years) {
        expert.settleTax(year.documents, aBank(world, `bank${years.indexOf(year) + 1}`));
        world.compare(7, "the documents that the other expert settled", settled.splice(0));
        const isEven = year.payments.every(({ share, odd }) => share > 0 && odd % count === 0);
        world.compare(isEven ? 7 : 8, "the instalments", world.heard());
      }
    },
  }),
];
