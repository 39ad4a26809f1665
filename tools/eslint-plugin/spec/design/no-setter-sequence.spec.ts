import { describeDesignRule } from "../examples.js";

describeDesignRule("no-setter-sequence", {
  prelude: `
      interface Guard { setLogin(login: string): void; login(): void; loginWith(login: string): void; user: string }`,
  valid: {
    "one message of intent": `const enter = (guard: Guard) => guard.loginWith("ann");`,
    "a setter and a command to different objects": `
      function enter(first: Guard, second: Guard) { first.setLogin("ann"); second.login(); }`,
    "private steps of one object": `
      class Form {
        private user = "";
        loginWith(login: string) { this.setLogin(login); this.login(); }
        private setLogin(login: string) { this.user = login; }
        login() {}
      }`,
  },
  invalid: {
    "a setter and then a command": `
      function enter(guard: Guard) {
        guard.setLogin("ann");
        guard.login(); // ← prepared
      }`,
    "public setters that a subclass calls on itself": `
      class Form { private user = ""; setLogin(login: string) { this.user = login; } login() {} }
      class Wrapper extends Form {
        loginWith(login: string) {
          this.setLogin(login);
          this.login(); // ← prepared
        }
      }`,
    "an assignment hidden in a helper": `
      function prepare(guard: Guard) { guard.user = "ann"; }
      function enter(guard: Guard) {
        prepare(guard);
        guard.login(); // ← prepared
      }`,
    "a setter under another name, in a closure": `
      function aForm() { let user = "", key = ""; return { use(login: string, password: string) { user = login; key = password; }, login() { return user + key; } }; }
      function enter() {
        const form = aForm();
        form.use("ann", "secret");
        form.login(); // ← prepared
      }`,
  },
});
