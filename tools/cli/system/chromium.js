import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

/** The Chromium on PATH, kept from calling home. */
export function launchChromium() {
  const executablePath = process.env.PATH.split(path.delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => path.join(folder, name)))
    .find(existsSync);
  const off = ["gpu", "quic", "background-networking", "component-update", "sync"].map((each) => `--disable-${each}`);
  return chromium.launch({ executablePath, args: [...off, "--no-first-run"], timeout: 300_000 });
}

/** Runs in the page: its lightness, and the lowest contrast of any text with what is behind it, as WCAG reckons. */
export function legibility() {
  const lightness = (colour) => {
    const [red, green, blue] = colour.match(/[\d.]+/g).map((part) => ((part / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  };
  const styleOf = (element) => globalThis.getComputedStyle(element);
  const behind = (element) =>
    /^rgba|\//.test(styleOf(element).backgroundColor)
      ? behind(element.parentElement)
      : styleOf(element).backgroundColor;
  const { body } = globalThis.document;
  const contrasts = [...body.querySelectorAll("main *")]
    .filter(({ childNodes }) => [...childNodes].some((node) => node.nodeName === "#text" && node.data.trim()))
    .map((element) => [lightness(styleOf(element).color) + 0.05, lightness(behind(element)) + 0.05])
    .map((pair) => Math.max(...pair) / Math.min(...pair));
  return { isDark: lightness(behind(body)) < 0.1, contrast: Math.min(...contrasts) };
}
