import { isDeepStrictEqual } from "node:util";
import { type Checker, select } from "@redbar/workshop";
import { Diagrams } from "@redbar/workshop/diagrams";
import { type CheckRun, messageOf } from "../loop/check-run.js";
import type { WatchLoop } from "../loop/watch-loop.js";
import { browserScript } from "./browser-script.js";
import { LocalServer, plain, type Reply, type Request } from "./local-server.js";
import { note } from "./parts/controls.js";
import { styles } from "./styles.js";
import { layout } from "./views/layout.js";
import { views } from "./views/views.js";
import type { Link, View, Visit } from "./visit.js";

/** A view of a test waits this long for the tests of a new save, so that it need not go blank meanwhile. */
const patienceMs = 1500;

/** The loop in a browser: it draws the view that is asked for, and turns buttons into actions. */
export class WebPage {
  readonly #server = new LocalServer((request) => this.#answer(request));
  readonly #link: Link = (path, query) => this.#server.link(path, query);
  readonly #solutionsAskedFor = new Set<string>();
  #save: { run: CheckRun; diagrams: Diagrams } | undefined;
  #announced: unknown;

  private constructor(
    private readonly loop: WatchLoop,
    private readonly checker: Checker,
  ) {}

  static async serve(loop: WatchLoop, checker: Checker): Promise<WebPage> {
    const page = new WebPage(loop, checker);
    await page.#server.listen();
    loop.subscribe(() => page.#announceIfChanged());
    return page;
  }

  get address(): string {
    return this.#server.address;
  }

  close(): void {
    this.#server.close();
  }

  /** Each returns the view to go to. None replaces a file of the participant's: that is left to the terminal. */
  readonly #actions: Record<string, (query: URLSearchParams) => string | Promise<string>> = {
    "/open": async (query) => {
      const [entry] = select(this.loop.participant.workplace.catalogue, [query.get("exercise") ?? ""]);
      if (entry) await this.loop.open(entry);
      return this.#link("/");
    },
    "/next": async () => (await this.loop.openNext(), this.#link("/")),
    "/run": () => (this.loop.checkAgain(), this.#link("/")),
    "/hints": () => {
      if (!this.loop.state.run.judgement?.verdict.done) this.loop.hints?.take();
      return `${this.#link("/hints")}#more`;
    },
    "/solution": () => (this.#askForSolution(), this.#link("/solution")),
    "/missed": (query) => (this.#askForSolution(), this.#link("/missed", Object.fromEntries(query))),
  };

  async #answer({ method, path, query }: Request): Promise<Reply> {
    const action = method === "POST" ? this.#actions[path] : undefined;
    if (action) {
      let redirect = this.#link("/");
      await this.loop.attempt(async () => void (redirect = await action(query)));
      return { redirect };
    }
    if (method !== "GET" && method !== "HEAD") return plain(405, "There is nothing to do here.");
    if (path === "/page.css") return { type: "text/css", body: styles };
    if (path === "/page.js") return { type: "text/javascript", body: browserScript };
    const view = views[path];
    if (!view) return plain(404, "There is no such view.");
    if (path === "/tests") await this.#testsHaveRun();
    return { type: "text/html", body: await this.#draw(path, view, query) };
  }

  async #draw(path: string, view: View, query: URLSearchParams): Promise<string> {
    const visit = this.#visit(query);
    try {
      return layout(visit, path, await view(visit));
    } catch (error) {
      // A save stops whatever was being worked out for the one before.
      if (visit.state.run !== this.loop.state.run) return this.#draw(path, view, query);
      return layout(visit, path, note(`This could not be shown. ${messageOf(error)}`));
    }
  }

  #visit(query: URLSearchParams): Visit {
    const { loop } = this;
    const { exercise, run, notice } = loop.state;
    if (this.#save?.run !== run) {
      const submission = loop.participant.submissionOf(exercise, run.files);
      this.#save = { run, diagrams: new Diagrams(this.checker, exercise, submission, run.signal) };
    }
    return {
      loop,
      state: { ...loop.state, notice: notice?.includes(this.address) ? undefined : notice },
      query,
      link: this.#link,
      diagrams: this.#save.diagrams,
      hasAskedForSolution: this.#solutionsAskedFor.has(this.#solutionKey),
    };
  }

  /** Each stage of an open exercise has a solution of its own. */
  get #solutionKey(): string {
    const { name, stage } = this.loop.state.exercise;
    return `${name} ${stage}`;
  }

  #askForSolution(): void {
    const { exercise, run } = this.loop.state;
    if (!exercise.answers || run.isDone) return;
    this.loop.noteSolution();
    this.#solutionsAskedFor.add(this.#solutionKey);
  }

  #testsHaveRun(): Promise<void> {
    return new Promise((resolve) => {
      const end = (): void => (clearTimeout(timer), unsubscribe(), resolve());
      const look = (): void => void ((this.loop.state.run.report || this.loop.state.run.isOver) && end());
      const [timer, unsubscribe] = [setTimeout(end, patienceMs).unref(), this.loop.subscribe(look)];
      look();
    });
  }

  /** The loop calls its views every few seconds, with or without news. */
  #announceIfChanged(): void {
    const { run, statuses, notice } = this.loop.state;
    const progress = [run.report !== undefined, run.checks.size, run.isOver];
    const now = [run.files, progress, statuses.map(({ state }) => state), notice, this.#hintsLeft];
    if (!isDeepStrictEqual(now, this.#announced)) this.#server.announceChange();
    this.#announced = now;
  }

  /** One may be taken in the terminal. A progress file that can't be read is the loop's to report. */
  get #hintsLeft(): number | undefined {
    try {
      return this.loop.hints?.left;
    } catch {
      return undefined;
    }
  }
}
