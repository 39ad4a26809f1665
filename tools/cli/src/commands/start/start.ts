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

export async function start(name: string | undefined, { poll = false }: { poll?: boolean }): Promise<ExitStatus> {
  // Made first, so that its workers start while the folder is read.
  const checker = new Checker({ longLived: true });
  try {
    const workplace = await findWorkplace(process.cwd());
    const participant = new Participant(workplace, await workplace.folder(), checker);
    const entry = exerciseNamed(workplace, name);
    const hasTerminal = process.stdin.isTTY && process.stdout.isTTY && process.env.TERM !== "dumb";
    await (hasTerminal ? watch(participant, entry, poll) : showOnce(participant, entry));
    return exitStatus.allIsWell;
  } finally {
    await checker.close();
  }
}

async function watch(participant: Participant, entry: Entry, poll: boolean): Promise<void> {
  const exercise = await participant.workplace.catalogue.load(entry);
  const display = new FullScreen(process.stdin, process.stdout);
  const loop = new WatchLoop(participant, exercise, (dir, look) => watchFolder(dir, look, { poll }));
  const view = new TerminalView(loop, display);
  try {
    display.open({ onResize: () => view.draw(), onGone: () => loop.quit() });
    listenToKeys(process.stdin, (key) => (key === "ctrl-z" ? display.suspend() : view.press(key)));
    await loop.run();
  } finally {
    display.close();
  }
  const { statuses, exercise: last } = loop.state;
  print([`${tally(statuses)}. You are at ${last.name}. To go on: ${commandLine("start")}`]);
}
