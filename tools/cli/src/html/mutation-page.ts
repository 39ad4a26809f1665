import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { MutationReport } from "@redbar/mutation";

/** Stryker's HTML report as one file that needs no network. Everything in `report` and `title` stays text. */
export function mutationPage(report: MutationReport, title: string): string {
  const viewer = createRequire(import.meta.url).resolve("mutation-testing-elements/mutation-test-elements.js");
  // With no `<` in it, the data can neither close its element nor open a comment.
  const data = JSON.stringify({ report, title }).replaceAll("<", "\\u003c");
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Mutation report</title>
<script>${readFileSync(viewer, "utf8")}</script>
</head>
<body>
<mutation-test-report-app><noscript>This report needs JavaScript.</noscript></mutation-test-report-app>
<script type="application/json" id="data">${data}</script>
<script>
{
  const { report, title } = JSON.parse(document.getElementById("data").textContent);
  const app = document.querySelector("mutation-test-report-app");
  const matchTheme = () => (document.body.style.backgroundColor = app.themeBackgroundColor);
  app.addEventListener("theme-changed", matchTheme);
  Object.assign(app, { titlePostfix: title, report });
  matchTheme();
}
</script>
</body>
</html>
`;
}
