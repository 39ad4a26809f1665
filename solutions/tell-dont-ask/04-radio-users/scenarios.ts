import { awkward, fc, scenario, type World } from "@redbar/testkit/scenarios";
import type { Radio, UserList } from "./src/index.js";

type Code = typeof import("./src/index.js");

/** Few enough to repeat. Some differ only in case or space, start like others, or are traps as keys. */
const user = fc.constantFrom("Ann", "Bo", "ann", "Ann ", "Annika", "10", "2", "constructor", "__proto__", "");
const someUsers = fc.array(user, { maxLength: 4 });

function compareUsers(world: World, rule: number, radio: Radio): void {
  radio.addUsersTo(world.spy("list", { add() {} }));
  world.compare(rule, "the users that were added, sorted", world.heard().sort());
}

export default [
  scenario({
    name: "a handheld is lent and taken back",
    input: fc.record({ owner: user, borrowers: fc.array(fc.option(user, { freq: 3 }), { maxLength: 6 }) }),
    runs: 40,
    play({ Handheld }: Code, { owner, borrowers }, world) {
      const handheld = new Handheld(owner);
      compareUsers(world, 1, handheld);
      compareUsers(world, 1, handheld);
      for (const borrower of borrowers) {
        if (borrower === null) handheld.takeBack();
        else handheld.lendTo(borrower);
        compareUsers(world, 2, handheld);
        compareUsers(world, 2, handheld);
      }
    },
  }),

  scenario({
    name: "a group is used while the users of its radios change",
    input: fc.record({
      count: fc.nat(4),
      moments: fc.array(
        fc.record({
          users: fc.tuple(someUsers, someUsers, someUsers, someUsers),
          text: fc.oneof(fc.constantFrom("Fire", "Fire", "", " Fire ", "x".repeat(300)), awkward.text()),
          shift: fc.option(fc.uniqueArray(user, { maxLength: 5 }), { freq: 2 }),
        }),
        { minLength: 1, maxLength: 4 },
      ),
    }),
    runs: 80,
    play({ TalkGroup }: Code, { count, moments }, world) {
      let now = 0;
      const radios = Array.from({ length: count }, (_, index) => ({
        addUsersTo: (list: UserList) => moments[now].users[index].forEach((user) => list.add(user)),
      }));
      const group = new TalkGroup(radios, world.spy("pager", { page() {} }));

      for (; now < moments.length; now++) {
        const { users, text, shift } = moments[now];
        world.note(`the radios add ${JSON.stringify(users.slice(0, count))}`);
        if (shift) {
          world.compare(now === 0 ? 5 : 6, "the unreachable users", group.unreachableOf(shift));
          world.compare(5, "the pages", world.heard());
        } else {
          group.alert(text);
          const pages = world.heard().sort();
          const distinct = pages.filter((page, index) => String(page) !== String(pages[index - 1]));
          world.compare(now === 0 ? 3 : 6, "the pages, sorted and without repeats", distinct);
          world.compare(4, "the pages, sorted", pages);
        }
      }
    },
  }),

  scenario({
    name: "people board and leave two vehicles",
    input: fc.record({
      people: fc.uniqueArray(user, { minLength: 3, maxLength: 3 }),
      steps: fc.array(fc.tuple(fc.constantFrom(0, 0, 0, 1), fc.constantFrom("board", "leave"), fc.nat(2)), {
        maxLength: 16,
        size: "max",
      }),
    }),
    runs: 50,
    play({ Repeater, VehicleRadio }: Code, { people, steps }, world) {
      const vehicles = [new VehicleRadio(), new VehicleRadio()];
      for (const [vehicle, method, person] of steps) {
        vehicles[vehicle][method](people[person]);
        compareUsers(world, 8, vehicles[vehicle]);
      }
      for (const vehicle of vehicles) compareUsers(world, 8, vehicle);
      compareUsers(world, 7, new Repeater());
    },
  }),

  scenario({
    name: "a large crew boards",
    input: awkward.integer(1, 60),
    runs: 6,
    play({ VehicleRadio }: Code, size, world) {
      const vehicle = new VehicleRadio();
      for (let seat = 1; seat <= size; seat++) vehicle.board(`user ${seat}`);
      compareUsers(world, 8, vehicle);
    },
  }),
];
