import { awkward, fc, scenario } from "@redbar/testkit/scenarios";
import { member, openClub, treatmentOf } from "./acceptance/members.js";
import type * as Edge from "./src/index.js";

const mostly = (value: boolean): fc.Arbitrary<boolean> => fc.constantFrom(value, value, value, !value);

const flags = {
  confirmed: mostly(true),
  locked: mostly(false),
  subscription: fc.option(fc.record({ paid: mostly(true), cancelled: mostly(false) })),
};
const accounts = fc.uniqueArray(
  fc.record({ id: awkward.key(), team: awkward.key(), wantsNews: mostly(true), ...flags }),
  {
    maxLength: 4,
    selector: ({ id }) => id,
  },
);

export default [
  scenario({
    name: "the directory changes while the club is open",
    input: fc.record({ days: fc.tuple(accounts, accounts), text: awkward.text(), other: awkward.key() }),
    runs: 40,
    play(edge: typeof Edge, { days, text, other }, world) {
      const records: ReturnType<typeof member>[] = [];
      const { club, mailsOf } = openClub(edge, records);
      for (const day of days) {
        records.splice(0, Infinity, ...day.map(({ id, ...details }) => member(id, details)));
        world.note(`the directory has ${JSON.stringify(day)}`);

        world.compare(2, "the mails", mailsOf(text));
        for (const { id, team } of [...day, { id: other, team: other }]) {
          world.compare(3, "the fee", club.monthlyFee(team));
          world.compare(day.some((each) => each.id === id) ? 4 : 5, "the answer", club.signIn(id));
        }
      }
    },
  }),
  scenario({
    name: "an account has a sponsorship",
    stage: 2,
    input: fc.record({
      ...flags,
      subscription: fc.option(fc.record({ paid: fc.boolean(), cancelled: fc.boolean() })),
      sponsorship: fc.record({ approved: mostly(true), expired: mostly(false) }),
    }),
    runs: 40,
    play(edge: typeof Edge, details, world) {
      world.note(`the account has ${JSON.stringify(details)}`);
      world.compare(6, "which features treat it as active", treatmentOf(edge, details));
    },
  }),
];
