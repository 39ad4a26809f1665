/** The look of the instructor's pages. Scores run from amber to green by lightness too, and always show their number. */
export const styles = `
:root {
  color-scheme: light dark;
  --paper: #f7f6f3; --card: #fff; --ink: #1d2126; --soft: #59616b; --line: #dfddd7; --wash: #efede8;
  --red: #bf2a2a; --red-wash: #fbe7e4; --green: #17704a; --link: #1659b5; --amber-wash: #fdf0cf;
  --heat-0: #fbe0c8; --heat-1: #f9ecb8; --heat-2: #d3e9b4; --heat-3: #9bd3a5; --heat-4: #1c7a52; --on-done: #fff;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --paper: #14171b; --card: #1d2126; --ink: #e9ebee; --soft: #a3abb5; --line: #333941; --wash: #272c33;
    --red: #ff8a80; --red-wash: #47211f; --green: #6fd3a0; --link: #8ab8ff; --amber-wash: #40350f;
    --heat-0: #4d2f1b; --heat-1: #4f461b; --heat-2: #3b5526; --heat-3: #24683f; --heat-4: #5cc794; --on-done: #0b2116;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; border-top: 6px solid #d13434; background: var(--paper); color: var(--ink);
  font: 16px/1.45 system-ui, -apple-system, "Segoe UI", Roboto, sans-serif; overflow-wrap: break-word; }
main { max-width: 84rem; margin: 0 auto; padding: 1.25rem clamp(1rem, 3vw, 2.5rem) 4rem; }
main:has(> .narrow) { max-width: 62rem; }
header { display: flex; flex-wrap: wrap; gap: .75rem 3rem; justify-content: space-between; align-items: end; }
h1 { margin: 0; font-size: 2rem; line-height: 1.2; letter-spacing: -.02em; overflow-wrap: anywhere; }
h2 { margin: 1.9rem 0 .15rem; font-size: 1.35rem; letter-spacing: -.01em; }
h3 { margin: 0; font-size: 1.08rem; line-height: 1.35; }
h3.check { margin: 1.1rem 0 .2rem; color: var(--red); }
h3.sum { margin-top: 1.1rem; }
.heading h2 { margin: 0; }
p { margin: .25rem 0; }
a { color: var(--link); text-underline-offset: .15em; }
:focus-visible { outline: 3px solid var(--link); outline-offset: 1px; }
code, pre { font: .88em ui-monospace, SFMono-Regular, Menlo, Consolas, monospace; }
code { padding: .05em .25em; border-radius: 4px; background: var(--wash); }
pre { margin: .4rem 0; padding: .6rem .8rem; border-radius: 6px; background: var(--wash); white-space: pre-wrap; }
summary { margin-top: .75rem; color: var(--link); cursor: pointer; width: fit-content; }
.brand { margin: 0; color: var(--red); font-size: .8rem; font-weight: 700; letter-spacing: .08em; text-transform: uppercase; }
.soft { color: var(--soft); font-size: .9rem; font-weight: 400; }
.good { color: var(--green); } .bad { color: var(--red); }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
.figures { display: flex; flex-wrap: wrap; gap: .5rem 2.2rem; margin: 0; padding: 0; list-style: none; color: var(--soft); font-size: .85rem; }
.figures b { display: block; color: var(--ink); font-size: 1.7rem; line-height: 1.15; font-variant-numeric: tabular-nums; }
.warning { margin-top: 1rem; padding: .6rem 1rem; border-radius: 8px; background: var(--amber-wash); }
.card { margin-top: .9rem; padding: 1rem 1.15rem; border: 1px solid var(--line); border-radius: 10px; background: var(--card); }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(21rem, 100%), 1fr)); gap: 0 .9rem; }
.bar { display: block; height: .45rem; min-width: 4rem; border-radius: 1rem; background: var(--wash); overflow: hidden; }
.bar span { display: block; height: 100%; background: currentColor; }
.missed { margin-top: .75rem; } .missed .bar { margin: .2rem 0 .35rem; }
.heading { display: flex; gap: 1rem; justify-content: space-between; align-items: baseline; }
.pill { padding: .15rem .7rem; border-radius: 1rem; font-weight: 600; white-space: nowrap; }
.checks { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(22rem, 100%), 1fr)); gap: .15rem 1rem; margin: .7rem 0 0; padding: 0; list-style: none; }
.findings { margin: 0; padding-left: 1.2rem; } .findings li { margin: .35rem 0; }

.scroll { position: relative; overflow: auto; }
table { border-collapse: separate; border-spacing: 0; font-variant-numeric: tabular-nums; }
th { text-align: left; }
.list { width: 100%; }
.list th, .list td { padding: .4rem .9rem .4rem 0; border-bottom: 1px solid var(--line); vertical-align: baseline; }
.list thead th { color: var(--soft); font-size: .85rem; }
.list [scope=row] { font-weight: 400; }
.list [scope=rowgroup], .list [scope=rowgroup] ~ td { padding-top: 1.1rem; font-weight: 700; }
.list tbody:last-child tr:last-child > * { border-bottom: 0; }
.list .bar { display: inline-block; margin-right: .6rem; vertical-align: middle; }
.remarks p { margin: 0 0 .2rem; overflow-wrap: anywhere; } .remarks th { width: 15rem; }
.tight { white-space: nowrap; }

.controls { display: flex; flex-wrap: wrap; gap: .5rem 1.5rem; align-items: center; margin-top: .6rem; }
input, select { padding: .25rem .5rem; border: 1px solid var(--soft); border-radius: 6px; background: var(--card); color: inherit; font: inherit; }
.legend { display: flex; flex-wrap: wrap; gap: .2rem 1rem; margin: .6rem 0 0; }
.legend i { display: inline-block; min-width: 1.6rem; padding: 0 .3rem; border-radius: 4px; font-style: normal; text-align: center; }
.map { max-height: 92vh; padding: 0 .6rem .6rem 0; scroll-padding: 16rem 0 1rem 22rem; }
.heat { min-width: 100%; font-size: .92rem; }
.heat th, .heat td { border: 1.5px solid var(--card); padding: 0; }
.heat thead { position: sticky; top: 0; z-index: 2; background: var(--card); }
.heat thead th { padding: .3rem .2rem; font-size: .82rem; font-weight: 500; line-height: 1.2; text-align: center; vertical-align: bottom; }
.heat thead [scope=colgroup] { padding-top: .8rem; border-bottom: 2px solid var(--line); color: var(--soft); font-weight: 700; }
.heat.many [scope=col] span { display: inline-block; writing-mode: vertical-rl; rotate: 180deg; white-space: nowrap; }
.heat.many [scope=colgroup] { max-width: 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.heat tr > :first-child { position: sticky; left: 0; z-index: 1; width: 19rem; max-width: min(19rem, 45vw); padding: 0 .6rem 0 1rem; background: var(--card);
  font-weight: 400; text-align: left; white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
.heat td { min-width: 2.3rem; height: 1.85rem; border-radius: 6px; text-align: center; }
.heat a { display: block; color: inherit; line-height: 1.65rem; text-decoration: none; outline-offset: -2px; }
.heat td a:focus-visible { outline-color: currentColor; }
.heat a:hover { text-decoration: underline; }
.heat .total { width: 4rem; font-weight: 700; }
.heat thead th:first-child { padding-bottom: .3rem; }
.heat tr.mean > * { padding-bottom: 0; color: var(--soft); font-size: .92rem; font-weight: 700; vertical-align: middle; }
.heat:not(.many) [scope=col]:nth-child(n + 3) { width: 9rem; }
.heat.many td { min-width: 2rem; font-size: .82rem; }
.heat-0 { background: var(--heat-0); } .heat-1 { background: var(--heat-1); } .heat-2 { background: var(--heat-2); }
.heat-3 { background: var(--heat-3); } .done { background: var(--heat-4); color: var(--on-done); }
.heat-0, .heat-1, .heat-2, .heat-3 { color: var(--ink); }
.untouched, .absent { background: var(--wash); color: var(--soft); }
.failed { background: var(--red-wash); color: var(--red); font-weight: 700; }
.anonymous .personal { display: none; }
.anonymous .heat tbody th a { visibility: hidden; }

.strip { display: inline-flex; flex-wrap: wrap; gap: 2px; align-items: center; }
.strip b { width: 1.05rem; border-radius: 3px; background: var(--wash); font-size: .75rem; line-height: 1.3rem; text-align: center; }
.strip .red { background: var(--red); color: var(--card); } .strip .broken { background: var(--red-wash); color: var(--red); }
.strip .green { background: var(--heat-4); color: var(--on-done); } .strip .never-red { background: var(--heat-2); }
.strip .amber { background: var(--heat-1); } .strip .refactor { background: var(--link); color: var(--card); }

.grid { margin-top: 1rem; }
.tests { margin: .9rem 0 0; font-size: .92rem; }
.grid th, .grid td { padding: .3rem .5rem; border-bottom: 1px solid var(--line); }
.grid [scope=row] { min-width: 18rem; font-weight: 400; }
.grid td, .grid [scope=col]:not(:first-child) { min-width: 2.1rem; text-align: center; }
.grid .hit { color: var(--green); } .grid .uncaught > * { background: var(--red-wash); }
@media print { .map { max-height: none; } .controls { display: none; } .card { break-inside: avoid; } * { print-color-adjust: exact; } }
`;
