import { awkward, fc, outcomeOf, scenario } from "@redbar/testkit/scenarios";
import type { RegistrationForm } from "./src/index.js";

type Code = typeof import("./src/index.js");

const attempt = fc.record({
  form: fc.record({
    name: fc.constantFrom("ann", "Ann", " ann", "taken", "", "constructor"),
    email: fc.constantFrom("a@example.com", "B@Example.com"),
    password: fc.constantFrom("strong", "strong", "strong", "weak", " strong", ""),
  }),
  fails: fc.constantFrom("nothing", "nothing", "add", "welcome"),
  error: awkward.thrown(),
});
const fileNames = [".profile", "a.txt", "A.TXT", "a.txt~", "docs/a.txt", " a b"];
const file = fc.record({ name: awkward.key(), content: awkward.text(), exists: fc.boolean() });

export default [
  scenario({
    name: "several people register, and the accounts or the mailer sometimes fail",
    input: fc.array(attempt, { minLength: 1, maxLength: 4 }),
    play({ UserRegistration }: Code, attempts, world) {
      const names = new Set(["taken"]);
      let current = attempts[0];
      const mayFail = (step: string): void => {
        if (current.fails === step) throw current.error;
      };
      const accounts = world.spy("accounts", {
        has: (name: string) => names.has(name),
        add(form: RegistrationForm) {
          mayFail("add");
          names.add(form.name);
        },
      });
      const policy = world.role("policy", { accepts: (password: string) => password === "strong" });
      const registration = new UserRegistration(
        accounts,
        policy,
        world.spy("mailer", { welcome: () => mayFail("welcome") }),
      );

      for (current of attempts) {
        const { form, fails, error } = current;
        const rule = names.has(form.name)
          ? 2
          : form.password !== "strong"
            ? 3
            : { nothing: 1, add: 4, welcome: 5 }[fails];
        const outcome = outcomeOf(() => registration.register(form));
        const commands = world.heard().filter(({ method }) => method !== "has");
        world.compare(rule, "what the accounts and the mailer were told", commands);
        world.compare(rule, "the answer", outcome.value ?? outcome.state);
        if (rule === 4) world.check(4, "register rethrows the error of add", outcome.error === error);
      }
    },
  }),

  scenario({
    name: "a copy is run twice, to a destination that has some of the files",
    input: fc.uniqueArray(file, { selector: ({ name }) => name }),
    examples: [fileNames.map((name) => ({ name, content: `text of ${name}`, exists: false }))],
    runs: 40,
    play({ CopyOperation }: Code, files, world) {
      const contents = new Map(files.map(({ name, content }) => [name, content]));
      const present = new Set(files.filter(({ exists }) => exists).map(({ name }) => name));
      const source = world.role("source", {
        names: () => [...contents.keys()],
        read: (name: string) => contents.get(name) ?? "no such file",
      });
      const destination = world.spy("destination", {
        has: (name: string) => present.has(name),
        write: (name: string) => void present.add(name),
      });
      const copy = new CopyOperation(source, destination, world.spy("log", { skipped() {}, finished() {} }));

      for (let runs = 0; runs < 2; runs++) {
        const rule = present.size > 0 ? 7 : 6;
        copy.run();
        const commands = world.heard().filter(({ method }) => method !== "has");
        world.compare(rule, "the writes, sorted", commands.filter(({ method }) => method === "write").sort());
        world.compare(8, "what the log heard, sorted", commands.filter(({ role }) => role === "log").sort());
        world.compare(8, "the last command", commands.at(-1));
      }
    },
  }),
];
