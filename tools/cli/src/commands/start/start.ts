import { Checker, type Entry, findWorkplace } from "@redbar/workshop";
import { Desk } from "../../desk.js";
import { exerciseNamed } from "../../exercise-in-hand.js";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { commandLine } from "../../terminal/directions.js";
import { print } from "../../terminal/text.js";
import { FullScreen } from "./devices/full-screen.js";
import { listenToKeys } from "./devices/keyboard.js";
import { watchFolder } from "./devices/watch-folder.js";
import { WatchLoop } from "./loop/watch-loop.js";
import { showOnce } from "./show-once.js";

export async function start(name: string | undefined, { poll = false }: { poll?: boolean }): Promise<ExitStatus> {
  // Made first, so that its workers start while the folder is read.
  const checker = new Checker({ longLived: true });
  try {
    const workplace = await findWorkplace(process.cwd());
    const desk = new Desk(workplace, await workplace.folder(), checker);
    const entry = exerciseNamed(workplace, name);
    const hasTerminal = process.stdin.isTTY && process.stdout.isTTY && process.env.TERM !== "dumb";
    await (hasTerminal ? watch(desk, entry, poll) : showOnce(desk, entry));
    return exitStatus.allIsWell;
  } finally {
    await checker.close();
  }
}

async function watch(desk: Desk, entry: Entry, poll: boolean): Promise<void> {
  const exercise = await desk.workplace.catalogue.load(entry);
  const display = new FullScreen(process.stdin, process.stdout);
  const loop = new WatchLoop(desk, exercise, display, (dir, look) => watchFolder(dir, look, { poll }));
  try {
    display.open({ onResize: () => loop.draw(), onGone: () => loop.quit() });
    listenToKeys(process.stdin, (key) => (key === "ctrl-z" ? display.suspend() : loop.press(key)));
    await loop.run();
  } finally {
    display.close();
  }
  print([`${loop.farewell} To go on: ${commandLine("start")}`]);
}
