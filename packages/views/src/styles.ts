// Every colour has a light and a dark form, and follows the `color-scheme` of the page.

/** Six of Okabe and Ito's colours for colour-blind readers, then two of Paul Tol's, each with the colour of text on it. */
const SOLUTIONS = [
  ["light-dark(#0072b2, #2b8fd0)", "#fff"],
  ["#e69f00", "#000"],
  ["#009e73", "#000"],
  ["#cc79a7", "#000"],
  ["light-dark(#56b4e9, #9bd6f7)", "#000"],
  ["#d55e00", "#000"],
  ["light-dark(#332288, #6f5bd6)", "#fff"],
  ["light-dark(#882255, #b53a77)", "#fff"],
];

/** From a first choice to a late one. */
const RANKS = ["#b7e4c7", "#cfe3f5", "#fbeeb0", "#fbcf94", "#f5a97f", "#ec8b8b"];

const COLOURS = `
.dv {
  --dv-ink: light-dark(#1f2328, #e6e9ee); --dv-muted: light-dark(#59636e, #a3adb9); --dv-paper: light-dark(#fff, #1b1b1f);
  --dv-rule: light-dark(#dfe3e8, #383c44); --dv-soft: light-dark(#f5f7f9, #24262c); --dv-faint: light-dark(#b6bec8, #565d68);
  --dv-accent: light-dark(#0b62a4, #7cc0f5); --dv-lit: light-dark(#f1edfb, #322c47);
}
${SOLUTIONS.map(([fill, ink], at) => `.dv-colour-${at} { --dv-fill: ${fill}; --dv-on: ${ink} }`).join("\n")}
${RANKS.map((fill, at) => `.dv-rank-${at} { --dv-fill: ${fill} }`).join("\n")}
.dv-rank-none { --dv-fill: #c3c8cf }
.dv-best { --dv-fill: var(--dv-ink); --dv-on: var(--dv-paper) }
.dv-every { --dv-fill: light-dark(#6b7480, #9aa3ae); --dv-on: var(--dv-paper) }
.dv-source { --dv-fill: light-dark(#2f6f5e, #6fc7ae) }
.dv-sink { --dv-fill: light-dark(#8a4a3c, #e59d8c) }`;

const LAYOUT = `
.dv { container-type: inline-size; color: var(--dv-ink); font-size: 15px; line-height: 1.45; overflow-wrap: anywhere }
.dv *, .dv *::before { box-sizing: border-box }
.dv :is(p, ul, figure, h1, h2, h3, summary) { margin: 0; padding: 0; border: 0; line-height: inherit }
.dv :is(p + *, * + p) { margin-top: 8px }
.dv div.dv-body { margin-top: 16px }
.dv h2 { margin: 20px 0 8px; font-size: 18px }
.dv .dv-title { margin: 0; font-size: clamp(19px, 4cqi, 26px); font-weight: 700; line-height: 1.25 }
.dv figcaption { margin-bottom: 8px; font-weight: 600 }
.dv-summary { max-width: 60rem }
.dv ul.dv-notes { max-width: 60rem; padding-left: 20px; list-style: disc; color: var(--dv-muted); font-size: 13px }
.dv-muted, .dv-legend, .dv-keys, .dv-more, .dv-status, .dv em { color: var(--dv-muted); font-weight: 400 }
.dv-legend, .dv-keys, .dv-more { font-size: 13px }
.dv-overview { display: flex; flex-wrap: wrap; gap: 20px 40px; align-items: start }
.dv-overview:empty { display: none }
.dv-overview > * { flex: 1 1 22rem; min-width: 0; max-width: min(100%, 38rem) }
.dv-overview > #figures { flex: 0 1 auto; max-width: 100% }
.dv-overview > :is(.dv-wide, .dv-picture) { flex: 0 1 100%; max-width: 100% }
.dv #tradeoff { max-width: min(100%, 28rem) }
#figures .dv-legend { width: 0; min-width: max(100%, min(20rem, 100cqi)) }
#figures tbody th { white-space: nowrap }
.dv-body { display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px 28px; align-items: start }
@container (min-width: 920px) {
  .dv-split { grid-template-columns: minmax(0, 6fr) minmax(0, 5fr); grid-template-rows: auto 1fr }
  .dv-split:has(> .dv-overview:empty) { grid-template-rows: auto }
  .dv-split > .dv-map { grid-area: 1 / 1 / -1; position: sticky; top: var(--dv-top, 8px) }
}
.dv .dv-picture { margin-bottom: 12px; overflow-x: auto }
.dv-picture > * { display: block; max-width: max(100%, 34rem); height: auto; border-radius: 6px }`;

const CONTROLS = `
.dv :is(button, select, input) {
  min-height: 32px; max-width: 100%; padding: 3px 10px; border: 1px solid var(--dv-faint); border-radius: 6px;
  background: var(--dv-paper); color: inherit; font: inherit; font-size: 14px;
}
.dv select { appearance: auto; min-width: 0 }
.dv :is(button, summary, .dv-opens) { cursor: pointer }
.dv button:hover { background: var(--dv-soft) }
.dv :focus-visible { outline: 2px solid var(--dv-accent); outline-offset: 1px }
.dv button.dv-link { min-height: 24px; padding: 0; border: 0; background: none; color: var(--dv-accent); font-size: inherit; text-align: left }
.dv button.dv-link:hover { text-decoration: underline }
.dv button.dv-toggle { padding: 0 3px; border: 0; background: none }
.dv-toggle[aria-pressed="false"] .dv-badge { background: none; color: var(--dv-muted); box-shadow: inset 0 0 0 1px var(--dv-faint); text-decoration: line-through }
.dv-toolbar, .dv-controls, .dv-verbs, .dv-menu { display: flex; flex-wrap: wrap; gap: 6px 8px; align-items: center }
.dv-menu { display: inline-flex; flex-wrap: nowrap; max-width: 100% }
.dv-menu > span { white-space: nowrap }
.dv-toolbar { margin-bottom: 10px }
.dv-toolbar input { flex: 1 1 10rem; max-width: 24rem; min-width: 0 }
.dv-switcher { display: flex; flex-wrap: wrap; gap: 2px; padding: 2px; border-radius: 8px; background: var(--dv-soft) }
.dv .dv-switcher button { border-color: transparent; background: none; color: var(--dv-muted) }
.dv .dv-switcher [aria-pressed="true"] { border-color: var(--dv-faint); background: var(--dv-paper); color: var(--dv-ink) }
.dv-steer { display: grid; gap: 6px; max-width: calc(100cqi - 24px) }
td > :is(.dv-steer, .dv-verbs) { position: sticky; left: 8px; width: fit-content }
@media (pointer: coarse) { .dv :is(button, select, input) { min-height: 40px } .dv :is(select, input) { font-size: 16px } }
@media print { .dv-toolbar, .dv-zoom, .dv-controls { display: none } .dv * { print-color-adjust: exact } }`;

const TABLES = `
.dv-scroll { overflow-x: auto }
.dv table { display: table; margin: 0; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; overflow-wrap: break-word }
.dv :is(tr, th, td) { border: 0; background: none }
.dv :is(th, td) { max-width: 30rem; padding: 4px 10px; border-bottom: 1px solid var(--dv-rule); font-weight: 400; text-align: left }
.dv thead th { color: var(--dv-muted); font-size: 13px; font-weight: 600; vertical-align: bottom }
.dv tr > th:first-child { position: sticky; left: 0; background: var(--dv-paper) }
.dv .dv-number { text-align: right }
.dv td.dv-number { white-space: nowrap }
.dv .dv-centred { padding-inline: 4px; text-align: center }
.dv-titled::first-letter { text-transform: uppercase }
.dv .dv-changed { background: var(--dv-lit) }
.dv tr:is(.dv-selected, .dv-opens:hover) > :is(td, th) { background: var(--dv-soft) }
.dv-group { border-top: 1px solid var(--dv-rule) }
.dv-group[open] { padding-bottom: 12px }
.dv .dv-group > summary { padding: 7px 0 }
summary > .dv-muted { margin-left: 6px; font-size: 14px }
.dv-held { color: var(--dv-fill, var(--dv-faint)) }
.dv-entry { display: block; width: max-content; max-width: 14rem }
.dv-badge, .dv-rank, .dv-pin { display: inline-block; min-width: 20px; padding: 0 6px; border-radius: 10px; font-size: 12px; line-height: 20px; text-align: center; white-space: nowrap }
.dv-badge { background: var(--dv-fill); color: var(--dv-on); font-weight: 700 }
.dv-rank { border-radius: 4px; background: var(--dv-fill); color: #1f2328; line-height: 17px }
.dv-pin { margin-left: 6px; box-shadow: inset 0 0 0 1px var(--dv-accent); color: var(--dv-accent); font-weight: 400 }
.dv :is(ul.dv-chains, .dv-roster ul) { list-style: none }
.dv .dv-chains li { margin: 0 0 8px; padding-left: 10px; border-left: 3px solid var(--dv-rule); font-size: 14px }
.dv-chains span { display: block; width: fit-content }
.dv-chains span + span { margin-left: 14px }
.dv .dv-more { margin-bottom: 8px }
.dv-rosters { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 15rem), 1fr)); gap: 10px }
.dv-roster { padding: 8px 12px; border: 1px solid var(--dv-rule); border-radius: 8px; font-size: 14px }
.dv-roster:has(.dv-steer) { grid-column: 1 / -1 }
.dv .dv-roster h3 { display: flex; flex-wrap: wrap; column-gap: 8px; justify-content: space-between; margin-bottom: 4px; font-size: 15px; font-weight: 600 }
.dv .dv-roster :is(li, p) { margin: 1px 0 }
.dv-roster ul { display: flex; flex-wrap: wrap; column-gap: 14px }
.dv-roster li:has(.dv-muted, .dv-steer) { width: 100% }
@container (max-width: 480px) { .dv :is(th, td) { padding-inline: 5px } .dv .dv-switcher button { padding-inline: 7px } }`;

const CHARTS = `
.dv-keys { display: flex; flex-wrap: wrap; gap: 2px 14px }
.dv-keys span { display: inline-flex; gap: 5px; align-items: center }
.dv-keys i { flex: none; width: 14px; height: 14px; border-radius: 3px; background: var(--dv-fill); color: var(--dv-paper); font: 700 10px/14px sans-serif; text-align: center }
.dv-keys .dv-round { width: 10px; height: 10px; border-radius: 50% }
.dv-keys .dv-round.dv-sink { border: 2px solid var(--dv-fill); background: none }
.dv-keys .dv-ramp { width: 90px }
.dv-bars { display: grid; grid-template-columns: auto 1fr; gap: 6px 8px; align-items: center }
.dv-bars .dv-badge { justify-self: end }
.dv-bar { display: flex; gap: 1px; height: 22px }
.dv-bar span { flex-basis: 0; min-width: 2px; overflow: hidden; background: var(--dv-fill); color: #1f2328; font-size: 12px; line-height: 22px; text-align: center; white-space: nowrap }
.dv-plans { display: grid; grid-template-columns: repeat(auto-fit, minmax(clamp(9rem, 15cqi, 14rem), 1fr)); gap: 12px }
.dv-plans > * { max-width: 22rem }
.dv-plan { display: block; width: 100%; background: var(--dv-soft); shape-rendering: crispEdges }
.dv .dv-difference { max-width: 28rem; margin-bottom: 12px }
.dv-plot { display: block; width: 100%; font-size: 11px; fill: var(--dv-muted) }
.dv-gridline { stroke: var(--dv-rule) }
.dv-line { fill: none; stroke: var(--dv-accent); stroke-width: 2 }
.dv-dot { fill: var(--dv-accent) }
.dv-own { fill: #d55e00 }
.dv-cursor { stroke: var(--dv-ink); stroke-dasharray: 3 3 }
.dv-strong, .dv-name { fill: var(--dv-ink); stroke: var(--dv-paper); stroke-width: 3; stroke-linejoin: round; paint-order: stroke }`;

const MAPS = `
.dv-map .dv-controls { justify-content: space-between; margin-bottom: 8px }
.dv-window, .dv-still { display: block; overflow: hidden; border-radius: 8px; box-shadow: 0 0 0 1px var(--dv-rule); background: var(--dv-paper) }
.dv-window { position: relative; height: clamp(280px, min(66vh, 100cqi), 640px); cursor: grab; touch-action: none; user-select: none }
.dv-drawing { cursor: crosshair }
.dv-window svg { position: absolute; inset: 0; width: 100%; height: 100%; pointer-events: none }
.dv-sheet { transform-origin: 0 0; will-change: transform }
.dv-zoom { display: flex; flex-wrap: wrap; gap: 4px; margin-top: 8px }
.dv .dv-zoom button { min-width: 40px; font-size: 13px }
.dv-map path { fill: none; stroke-linecap: round; stroke-linejoin: round }
.dv-map text { font-size: 11px; font-weight: 700; text-anchor: middle }
.dv-map .dv-edges { stroke: var(--dv-faint); stroke-linecap: butt; vector-effect: non-scaling-stroke }
.dv-vertices { stroke: var(--dv-muted); stroke-width: 6 }
.dv-map .dv-arrows { fill: var(--dv-muted) }
.dv-members { stroke: var(--dv-ink); stroke-width: 2 }
.dv-crowded { stroke: var(--dv-muted); stroke-width: 1.5 }
.dv-thread { stroke: var(--dv-fill); stroke-width: 2.5; opacity: 0.75 }
.dv-specks { stroke: var(--dv-fill); stroke-width: 7 }
.dv-halo { stroke: light-dark(#ffd84d, #a8860b); stroke-width: 28; opacity: 0.7 }
.dv-mark circle, .dv-terminal rect { fill: var(--dv-fill); stroke: var(--dv-paper); stroke-width: 1.5 }
.dv-mark text { fill: var(--dv-on) }
.dv-terminal text { fill: var(--dv-paper) }
.dv-terminals { stroke: var(--dv-fill); stroke-width: 5; opacity: 0.7 }
.dv-hollow { stroke: var(--dv-paper); stroke-width: 2.5 }
.dv-map .dv-name { font-size: 12px; font-weight: 400 }
.dv-map .dv-outline { fill: var(--dv-accent); fill-opacity: 0.15; stroke: var(--dv-accent) }
.dv-card { display: grid; gap: 8px; margin-top: 8px; padding: 8px 12px; border-radius: 8px; background: var(--dv-soft) }`;

/** The style sheet of the views. A page whose own bar covers the top of the window sets `--dv-top` to its height. */
export const styles: string = [COLOURS, LAYOUT, CONTROLS, TABLES, CHARTS, MAPS].join("");

/** What a report adds, to be a page of its own. */
export const PAGE_STYLES = `
:root { color-scheme: light dark; background: light-dark(#fff, #1b1b1f) }
body { max-width: 82rem; margin: 1.5rem auto; padding: 0 1rem; font-family: system-ui, Helvetica, Arial, sans-serif }
footer { margin-top: 2rem; color: light-dark(#59636e, #a3adb9); font-size: 13px; overflow-wrap: anywhere }`;
