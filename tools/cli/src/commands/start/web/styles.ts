/** The look of the page. Colour only repeats a mark or a word. */
export const styles = `
:root {
  color-scheme: light dark;
  --paper: #f6f5f2; --card: #fff; --ink: #1d2126; --soft: #565e68; --rule: #dfddd7; --wash: #f3f2ee; --link: #1659b5;
  --red: #b92424; --red-wash: #fdeae7; --green: #146c46; --green-wash: #e3f4e8; --amber: #855600; --amber-wash: #fdf1d3;
  --blue: #1659b5; --blue-wash: #e6effc; --violet: #6b3fb8; --violet-wash: #f1eafc; --on-colour: #fff;
  --own: var(--blue); --own-wash: var(--blue-wash); --role: var(--violet); --role-wash: var(--violet-wash);
  --given: var(--soft); --given-wash: var(--wash);
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
  --gutter: max(1rem, (100% - 78rem) / 2);
  scroll-padding-top: 8.5rem;
}
@media (prefers-color-scheme: dark) {
  :root {
    --paper: #13161a; --card: #1c2025; --ink: #e7eaee; --soft: #a5adb8; --rule: #333941; --wash: #252a31; --link: #8ab8ff;
    --red: #ff948a; --red-wash: #3d1f1e; --green: #74d6a3; --green-wash: #173226; --amber: #f0c35c; --amber-wash: #382e12;
    --blue: #8ab8ff; --blue-wash: #1b2b45; --violet: #c6a8ff; --violet-wash: #2d2346; --on-colour: #13161a;
  }
}
.red, .broken, .failed, .bad, .extra, .threw { --tone: var(--red); --tint: var(--red-wash); }
.green, .passed, .good, .done, .missing { --tone: var(--green); --tint: var(--green-wash); }
.amber, .never-red, .edited, .started { --tone: var(--amber); --tint: var(--amber-wash); }
.refactor, .own, .sender { --tone: var(--blue); --tint: var(--blue-wash); }
.role, .mock { --tone: var(--violet); --tint: var(--violet-wash); }
body, .sequence, .todo, .skipped, .blocked, .running, .listed, .given { --tone: var(--soft); --tint: var(--wash); }

* { box-sizing: border-box; }
body { margin: 0; background: var(--paper); color: var(--ink); overflow-wrap: break-word;
  font: 15px/1.5 system-ui, -apple-system, "Segoe UI", Roboto, sans-serif; }
main { padding: 1rem var(--gutter) 4rem; }
p, ul, figure { margin: 0; }
h2 { margin: 0; font-size: 1.05rem; line-height: 1.35; }
h3 { margin: 0; font-size: .95rem; }
a { color: var(--link); text-underline-offset: .18em; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; border-radius: 4px; }
code, pre, kbd, .place { font-family: var(--mono); font-size: .87em; }
:not(pre, .message) > code { padding: .1em .3em; border-radius: 4px; background: color-mix(in srgb, var(--ink) 7%, transparent); }
kbd { margin-left: .45em; padding: 0 .35em; border: 1px solid var(--rule); border-radius: 4px; color: var(--soft); font-size: .72rem; font-weight: 400; }
summary { cursor: pointer; font-weight: 600; }
.soft, .note { color: var(--soft); }
.note { margin: .6rem 0; font-size: .92em; }
.unseen, .skip:not(:focus) { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
.label, .fails { color: var(--soft); font-size: .72rem; font-weight: 700; letter-spacing: .07em; text-transform: uppercase; }
.mark { flex: none; width: 1.15em; color: var(--tone); font-weight: 700; text-align: center; }
.stale { opacity: .6; }

/* The heading, the bar and the menu */
header { display: flex; flex-wrap: wrap; gap: .2rem 1rem; justify-content: space-between; align-items: center;
  padding: .55rem var(--gutter); background: var(--card); }
header a { display: flex; align-items: center; color: var(--soft); font-size: .88em; text-decoration: none; }
header u { margin-left: .7rem; color: var(--link); text-underline-offset: .18em; }
.brand { margin-right: .5rem; color: var(--red); font-weight: 800; }
.tag { padding: .1em .6em; border-radius: 1em; background: var(--wash); color: var(--soft); font-size: .8em; white-space: nowrap; }
.meter { width: 3.5rem; height: .4rem; margin-right: .5rem; border-radius: 1em;
  background: linear-gradient(to right, var(--green) calc(var(--part) * 100%), var(--rule) 0); }
.top { position: sticky; top: 0; z-index: 2; border-bottom: 1px solid var(--rule); background: var(--card); }
@media (max-height: 30rem) { .top { position: static; } }
.bar { padding: .5rem var(--gutter) .4rem; border-top: 4px solid var(--tone); background: var(--tint); }
.bar > p { display: flex; gap: .7rem; align-items: baseline; font-weight: 600; }
.bar > div { display: flex; flex-wrap: wrap; gap: 0 1rem; justify-content: space-between; margin-top: .25rem; color: var(--soft); font-size: .85em; }
.light { flex: none; min-width: 4.4em; padding: .1em .6em; border-radius: 5px; background: var(--tone); color: var(--on-colour);
  font-size: .85em; letter-spacing: .06em; text-align: center; }
.strip { display: flex; flex-wrap: wrap; gap: 0 .7rem; padding: 0; list-style: none; }
.strip .mark { display: inline-block; }
nav { display: flex; flex-wrap: wrap; gap: 0 clamp(.55rem, 1.7vw, 1.6rem); padding: 0 var(--gutter); font-size: .9em; }
nav a { padding: .45rem 0 .35rem; border-bottom: 2px solid transparent; color: var(--soft); text-decoration: none; }
nav kbd { margin-left: .3em; padding: 0 .25em; }
nav a:hover, nav [aria-current] { color: var(--ink); }
nav [aria-current] { border-color: var(--ink); }
.notice { padding: .5rem var(--gutter); background: var(--amber-wash); }
:root:not([data-stopped]) .stopped { display: none; }
[data-stopped] .bar { filter: grayscale(1); }

/* Cards and lists */
.columns { display: grid; grid-template-columns: minmax(0, 1fr); gap: .5rem 1.25rem; }
@media (min-width: 62rem) { .columns { grid-template-columns: minmax(0, 1fr) 26rem; } }
.narrow { max-width: 56rem; margin: 0 auto; }
.narrow > :first-child:is(p) { margin-top: 0; }
.card > .note:last-child, .panel > .note:last-child { margin-bottom: 0; }
.narrow > h2, .narrow > p { margin: 1rem 0 .6rem; }
.card, .panel { margin-bottom: .75rem; padding: .8rem 1rem; border: 1px solid var(--rule); border-radius: 10px; background: var(--card); }
.card > * + *, .panel > * + * { margin-top: .55rem; }
.card > .label + * { margin-top: .15rem; }
.card > h2 { display: flex; gap: .4rem; overflow-wrap: anywhere; }
.card > h2 a { color: inherit; text-decoration: none; }
.card > h3 { margin-top: 1.1rem; }
.card.failing, .card.done { border-left: 4px solid var(--tone); }
.card.question { margin-top: 2rem; padding: 1.4rem; }
details:not(.card) > summary { margin: .6rem 0; color: var(--soft); font-size: .92em; }
.lead { font-size: 1.03em; font-weight: 500; }
.log .note { margin-bottom: -.35rem; }
.remedy { white-space: pre-line; }
.headline { color: var(--tone); font-weight: 500; overflow-wrap: anywhere; }
.title, .links { display: flex; flex-wrap: wrap; gap: .4rem .9rem; align-items: center; }
.title { justify-content: space-between; }
.links { font-size: .93em; }
.columns > div > .links, #now form:not(.links > *) { margin-bottom: .75rem; }
.button { display: inline-block; padding: .28rem .75rem; border: 1px solid var(--rule); border-radius: 7px; background: var(--card);
  color: var(--ink); font: inherit; font-size: .87rem; text-decoration: none; cursor: pointer; }
.button:hover { border-color: var(--soft); }
.button.main { border-color: var(--link); background: var(--link); color: var(--on-colour); font-weight: 600; }
.button.main kbd { border-color: currentColor; color: inherit; }
.rows { padding: 0; list-style: none; font-size: .92em; }
.rows li { display: flex; gap: .45rem; align-items: baseline; margin: 0 -.4rem; padding: .17rem .4rem; border-radius: 6px; overflow-wrap: anywhere; }
.rows [aria-current] { background: var(--blue-wash); }
.rows .suite { margin-top: .3rem; color: var(--soft); font-size: .9em; font-weight: 600; }
.checks b { flex: none; width: 5.2em; }
.tests a:not(.place), .steps .place { flex: 1; color: inherit; font: inherit; text-decoration: none; }
.tests a:hover, .steps a:hover, .exercises .button:hover { text-decoration: underline; }
.tests .place, .steps time { flex: none; margin-left: auto; }
.step { flex: none; width: 6.2em; border-radius: 4px; background: var(--tint); color: var(--tone); font-size: .85em; font-weight: 600; text-align: center; }
.rhythm { display: flex; gap: 2px; }
.rhythm span { flex: 0 1 1.1rem; height: .6rem; border-radius: 2px; background: var(--tone); }
.rhythm + p, .panel .note { font-size: .85em; }
.topics { display: grid; grid-template-columns: repeat(auto-fill, minmax(18rem, 1fr)); gap: 0 .75rem; }
.topics .title { margin-top: .1rem; font-size: .88em; }
.exercises form { flex: 1; }
.exercises .button { padding: 0; border: 0; background: none; font-size: inherit; text-align: left; }
.legend { display: flex; flex-wrap: wrap; gap: .3rem .5rem; align-items: center; color: var(--soft); font-size: .85em; }
.legend span:not(.soft) { padding: 0 .5em; border-radius: 4px; background: var(--tint); color: var(--tone); }
.card > .legend { margin-top: .9rem; }
table { width: 100%; border-collapse: collapse; font-size: .93em; }
th, td { padding: .35rem .8rem .35rem 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
.cost { table-layout: fixed; }
.cost tbody th { font-weight: 400; }
.amount { display: block; padding-left: .4em; border-radius: 3px; font-variant-numeric: tabular-nums;
  background: linear-gradient(to right, color-mix(in srgb, var(--blue) 25%, transparent) calc(var(--part) * 100%), transparent 0); }

/* Text and code */
.reading { max-width: 48rem; margin: .75rem auto 2rem; font-size: 1rem; line-height: 1.6; }
.prose > * + *, .prose li > * + * { margin-top: .8em; }
.prose li + li { margin-top: .25em; }
.prose :is(ul, ol) { margin-bottom: 0; padding-left: 1.7em; }
.prose h1 { margin: 0; font-size: 1.75em; line-height: 1.2; letter-spacing: -.02em; }
.card .prose h1 { font-size: 1.35em; }
.prose h2 { margin-top: 1.5em; font-size: 1.22em; }
.prose h3 { margin-top: 1.4em; font-size: 1.05em; }
.prose :is(h2, h3, h4) + * { margin-top: .35em; }
.prose h4 { margin-bottom: 0; }
.prose :target { margin-inline: -.5rem; padding: .15rem .5rem; border-radius: 6px; background: var(--amber-wash); }
.prose blockquote { margin-inline: 0; padding-left: 1em; border-left: 3px solid var(--rule); color: var(--soft); }
.prose .fails { color: var(--red); }
.prose .fails + pre { margin-top: .2em; border-left: 3px solid var(--red); }
.term { text-decoration-style: dotted; }
pre { margin: 0; padding: .65rem .8rem; border-radius: 8px; background: var(--wash); line-height: 1.5; white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 2; }
pre code { font-size: 1em; }
.reading pre { border: 1px solid var(--rule); background: var(--card); font-size: .8em; }
.line { display: block; margin: 0 -.8rem; padding: 0 .8rem; }
.line.good, .line.bad { background: var(--tint); }
.line.marked { background: var(--amber-wash); }
.line.gap { color: var(--soft); }
.diff .line { padding-left: calc(.8rem + 2ch); }
.sign { display: inline-block; width: 2ch; margin-left: -2ch; user-select: none; }
.file { margin: .6rem 0; border: 1px solid var(--rule); border-radius: 8px; overflow: hidden; }
.file figcaption { padding: .3rem .8rem; background: var(--wash); font: 600 .82em/1.6 var(--mono); }
.file pre { border-radius: 0; background: var(--card); font-size: .82em; }
.hljs-keyword, .hljs-literal, .hljs-variable.language_ { color: var(--violet); }
.hljs-string, .hljs-regexp { color: var(--green); }
.hljs-number, .hljs-title.class_, .hljs-built_in { color: var(--amber); }
.hljs-title.function_ { color: var(--blue); }
.hljs-subst { color: var(--ink); }
.hljs-comment { color: var(--soft); font-style: italic; }

/* Mermaid, with the names that its library gives to colours */
.diagram { overflow-x: auto; }
.reading .diagram { padding: .5rem; border: 1px solid var(--rule); border-radius: 8px; background: var(--card); }
.diagram svg { display: block; min-width: var(--least); max-width: 100%; height: auto; margin: auto;
  font-family: Inter, system-ui, sans-serif;
  --_text: var(--ink); --_text-sec: var(--ink); --_text-muted: var(--soft); --_text-faint: var(--soft);
  --_line: var(--soft); --_arrow: var(--soft); --_node-fill: var(--blue-wash); --_node-stroke: var(--blue);
  --_group-fill: var(--card); --_group-hdr: var(--wash); --_inner-stroke: var(--rule); --_key-badge: var(--wash); }
.diagram .message text { fill: var(--ink); font-size: 13px; paint-order: stroke; stroke: var(--card); stroke-width: 5px; }

/* Sequence diagrams. Each lifeline has an equal share of the width, and stands in its middle. */
.scroller { overflow-x: auto; }
.sequence { --share: calc(100% / var(--lines)); min-width: calc(var(--lines) * 3.8rem); max-width: calc(var(--lines) * 19rem); margin: 0 auto; padding-top: .3rem; }
.side-by-side { display: grid; grid-template-columns: repeat(2, minmax(calc(var(--lines) * 3.8rem), 1fr)); column-gap: .6rem; }
.side-by-side .sequence { display: grid; grid-row: span var(--rows); grid-template: subgrid / minmax(0, 1fr); width: 100%; max-width: none;
  padding: 0 0 .5rem; border: 1px solid var(--rule); border-radius: 8px; overflow: hidden; }
.sequence figcaption { margin-bottom: .6rem; padding: .25rem; background: var(--wash); font-size: .88em; font-weight: 600; text-align: center; }
.heads { display: flex; align-items: end; }
.heads span { flex: 1 1 0; min-width: 0; padding: 0 1px; text-align: center; container-type: inline-size; }
.heads b { display: inline-block; max-width: 100%; padding: .2em .5em; border: 1px solid var(--tone); border-radius: 4px; background: var(--tint);
  font-size: clamp(.58rem, 100cqw / (var(--letters) * .7 + 1.2), .8em); line-height: 1.3; overflow-wrap: anywhere; }
.heads .mock { border-radius: 1em; }
.row { --left: calc(var(--share) * (var(--from) + .5)); position: relative; padding: .4rem 0 .45rem;
  background: linear-gradient(to right, transparent calc(50% - 1px), var(--rule) 0, var(--rule) calc(50% + 1px), transparent 0) 0 0 / var(--share) 100%; }
.row.missing, .row.extra { background-color: var(--tint); }
.message { margin: 0 .3rem .2rem calc(var(--left) + .45rem); font-size: .9em; line-height: 1.35; overflow-wrap: anywhere; }
.message > code { background: var(--card); }
:is(.missing, .extra) .message > code { background: var(--tint); }
.message em { padding: 0 .45em; border-radius: 1em; background: var(--tone); color: var(--on-colour); font-size: .78em; font-style: normal; font-weight: 600; white-space: nowrap; }
.message.answer { margin-top: .45rem; color: var(--soft); }
.message.threw { color: var(--red); --tint: inherit; }
.arrow { position: relative; width: calc(var(--share) * (var(--to) - var(--from))); margin-left: var(--left); border-top: 2px solid; color: var(--tone); }
.arrow::after { content: ""; position: absolute; top: -6px; right: 0; border: 5px solid transparent; border-right: 0; border-left: 9px solid; }
.arrow.back { border-top-style: dashed; }
.arrow.back::after { right: auto; left: 0; rotate: 180deg; }
.during { width: fit-content; margin: .15rem 0 -.4rem; padding: 0 .6em; border-radius: 1em; background: var(--wash); color: var(--soft); font-size: .78em; }
`;
