// Draws docs/loop.svg: goes through a cycle of red, green, refactor in a real terminal, and keeps each screen. Needs tmux and a build.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";

const [columns, rows] = [80, 24];
const [cellWidth, cellHeight, margin] = [9, 19, 18];
const secondsEach = 5;
const inks = { 31: "#ff7b72", 32: "#56d364", 33: "#e3b341", 36: "#79c0ff" };

const checkout = path.resolve(import.meta.dirname, "..");
const redbar = path.join(checkout, "tools/cli/bin/redbar.js");
const exercise = "packages/first-tests/02-triangulation";
const [source, spec] = ["src/profits.ts", "spec/profits.spec.ts"];
const title = "should add two days";
const loop = `if (profits.length === 0) return 0;
  let total = 0;
  for (const profit of profits) total += profit;
  return total;`;

async function record() {
  const folder = mkdtempSync(path.join(tmpdir(), "redbar-picture-"));
  const tmux = (...args) =>
    execFileSync("tmux", ["-L", path.basename(folder), "-u", "-f", "/dev/null", ...args], { encoding: "utf8" });
  const screenWith = async (pattern) => {
    for (const deadline = Date.now() + 300_000; !pattern.test(tmux("capture-pane", "-p")); await setTimeout(200))
      if (Date.now() > deadline) throw new Error(`The screen never showed ${pattern}:\n${tmux("capture-pane", "-p")}`);
    return tmux("capture-pane", "-p", "-e");
  };
  const edit = (file, before, after) => {
    const target = path.join(folder, exercise, file);
    writeFileSync(target, readFileSync(target, "utf8").replace(before, after));
  };
  /** The screen once the strip of steps ends as given, and all the checks are in. */
  const after = (steps) => screenWith(new RegExp(`waiting for a save[^]*Steps.* ${steps} ─`));

  execFileSync(process.execPath, [redbar, "init", folder], { cwd: checkout });
  const window = ["-x", String(columns), "-y", String(rows), "-c", folder, "-e", "NO_COLOR="];
  tmux("new-session", "-d", ...window, process.execPath, redbar, "start", "triangulation");
  try {
    await screenWith(/waiting for a save/);
    edit(source, /_profits(.*\n).*/, "profits$1  return 1;");
    await after("red");
    edit(source, "return 1", "return 0");
    await after("green");
    edit(spec, /\}\);\n$/, `  it.todo("${title}");\n  it.todo("should count losses too");\n});\n`);
    await after("listed");

    edit(spec, `it.todo("${title}");`, `it("${title}", () => {\n    expect(sum([40, 2])).toBe(42);\n  });`);
    const frames = [["Red: write a test, and see it fail for the right reason.", await after("listed red")]];
    edit(source, "return 0;", loop);
    frames.push([
      "Green: make it pass. Redbar shows the code that no test asked for.",
      await after("listed red green"),
    ]);
    edit(source, loop, "return profits.reduce((total, profit) => total + profit, 0);");
    frames.push(["Refactor while it is green, then take the next rule.", await after("refactor")]);
    return frames;
  } finally {
    tmux("kill-server");
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

const escaped = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

function restyled(style, code) {
  if (code === 0) return {};
  if (code === 7 || code === 27) return { ...style, isInverse: code === 7 };
  if (code === 22) return { ...style, weight: undefined };
  if (code === 1 || code === 2) return { ...style, weight: code === 1 ? "bold" : "dim" };
  return code === 39 || inks[code] ? { ...style, ink: inks[code] } : style;
}

/** Each word is placed by its column, so the grid holds whichever font the reader has. */
function drawn(screen) {
  let style = {};
  return screen.split("\n").flatMap((line, row) => {
    let column = 0;
    const blocks = [];
    const words = line.split(/(\p{Cc}\[[\d;]*m| +)/u).flatMap((piece) => {
      const codes = /^\p{Cc}\[([\d;]*)m$/u.exec(piece)?.[1];
      if (codes !== undefined) return ((style = codes.split(";").map(Number).reduce(restyled, style)), []);
      const places = [...piece].map(() => margin + cellWidth * column++);
      const top = margin + cellHeight * (row + 1.85);
      if (style.isInverse && piece)
        blocks.push(
          `<path d="M${places[0]} ${top}h${cellWidth * places.length + 0.5}v${cellHeight}H${places[0]}z" fill="${style.ink}"/>`,
        );
      const ink = style.isInverse ? "#0d1117" : style.ink;
      const look = (ink ? ` fill="${ink}"` : "") + (style.weight ? ` class="${style.weight}"` : "");
      return piece.trim() ? [`<tspan x="${places.join(" ")}"${look}>${escaped(piece)}</tspan>`] : [];
    });
    return words.length > 0
      ? [...blocks, `<text y="${margin + cellHeight * (row + 2.6)}">${words.join("")}</text>`]
      : [];
  });
}

function picture(frames) {
  const [width, height] = [columns * cellWidth + 2 * margin, (rows + 2) * cellHeight + 2 * margin];
  const groups = frames.map(([caption, screen], at) => [
    `<g style="animation-delay:${(at - frames.length) * secondsEach}s">`,
    `<text x="${margin}" y="25" class="caption">${at + 1}/${frames.length}  ${escaped(caption)}</text>`,
    ...drawn(screen),
    "</g>",
  ]);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img">
<title>${frames.map(([caption]) => escaped(caption)).join(" ")}</title>
<style>
svg { font: 15px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; fill: #e6edf3 }
.bold { font-weight: bold } .dim { fill-opacity: .62 } .caption { font-family: system-ui, sans-serif }
g { opacity: 0; animation: turn ${frames.length * secondsEach}s step-end infinite }
g:first-of-type { opacity: 1 }
@keyframes turn { 0% { opacity: 1 } ${100 / frames.length}%, 100% { opacity: 0 } }
@media (prefers-reduced-motion) { g { animation: none } }
</style>
<rect width="${width}" height="${height}" rx="8" fill="#0d1117"/>
<path d="M0 40V8a8 8 0 0 1 8-8H${width - 8}a8 8 0 0 1 8 8V40z" fill="#2a313c"/>
${groups.flat().join("\n")}
</svg>
`;
}

writeFileSync(path.join(checkout, "docs/loop.svg"), picture(await record()));
