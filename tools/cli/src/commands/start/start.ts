import { Checker, type Entry, findWorkplace } from "@redbar/workshop";
import { Participant } from "../../participant.js";
import { exerciseNamed } from "../../current-exercise.js";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { commandLine } from "../../terminal/directions.js";
import { print } from "../../terminal/text.js";
import { FullScreen } from "./devices/full-screen.js";
import { listenToKeys } from "./devices/keyboard.js";
import { watchFolder } from "./devices/watch-folder.js";
import { tally } from "./loop/exercise-order.js";
import { WatchLoop } from "./loop/watch-loop.js";
import { TerminalView } from "./pages/terminal-view.js";
import { showOnce } from "./show-once.js";
import type { WebPage } from "./web/web-page.js";

interface Flags {
  poll?: boolean;
  web?: boolean;
}

export async function start(name: string | undefined, flags: Flags): Promise<ExitStatus> {
  // Made first, so that its workers start while the folder is read.
  const checker = new Checker({ longLived: true });
  try {
    const workplace = await findWorkplace(process.cwd());
    const participant = new Participant(workplace, await workplace.folder(), checker);
    const entry = exerciseNamed(workplace, name);
    await (hasTerminal() || flags.web ? watch(participant, checker, entry, flags) : showOnce(participant, entry));
    return exitStatus.allIsWell;
  } finally {
    await checker.close();
  }
}

function hasTerminal(): boolean {
  return process.stdin.isTTY && process.stdout.isTTY && process.env.TERM !== "dumb";
}

async function watch(
  participant: Participant,
  checker: Checker,
  entry: Entry,
  { poll = false, web = false }: Flags,
): Promise<void> {
  const exercise = await participant.workplace.catalogue.load(entry);
  const loop = new WatchLoop(participant, exercise, (dir, look) => watchFolder(dir, look, { poll }));
  let page: WebPage | undefined;
  // Loaded only when it is wanted: its libraries are large.
  const servePage = async (): Promise<string> => {
    page ??= await (await import("./web/web-page.js")).WebPage.serve(loop, checker);
    return `The page is at ${page.address}`;
  };
  try {
    await (hasTerminal() ? inTerminal(loop, servePage, web) : withoutTerminal(loop, servePage));
  } finally {
    page?.close();
  }
  const { statuses, exercise: last } = loop.state;
  print([`${tally(statuses)}. You are at ${last.name}. To go on: ${commandLine("start")}`]);
}

async function inTerminal(loop: WatchLoop, servePage: () => Promise<string>, web: boolean): Promise<void> {
  const display = new FullScreen(process.stdin, process.stdout);
  const view = new TerminalView(loop, display, async () => loop.say(await servePage()));
  try {
    display.open({ onResize: () => view.draw(), onGone: () => loop.quit() });
    listenToKeys(process.stdin, (key) => (key === "ctrl-z" ? display.suspend() : view.press(key)));
    if (web) view.press("w");
    await loop.run();
  } finally {
    display.close();
  }
}

async function withoutTerminal(loop: WatchLoop, servePage: () => Promise<string>): Promise<void> {
  const where = await servePage();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => loop.quit());
  const running = loop.run();
  print([where, "It follows each save. Press Ctrl-C to stop."]);
  await running;
}
