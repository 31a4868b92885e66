export const STYLE = `
:root { --ink: #1b2530; --quiet: #5a6673; --line: #d8dee5; --wash: #f4f6f8; --error: #b3261e; --warning: #8a5a00; --info: #1d5fa8; --good: #1c6b3c; --open: #4f5b68; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0 auto; max-width: 1080px; padding: 20px; font: 15px/1.45 system-ui, "Segoe UI", Roboto, Arial, sans-serif; color: var(--ink); background: #fff; overflow-wrap: anywhere; }
h1 { margin: 0 0 10px; font-size: 28px; line-height: 1.2; color: var(--tone); }
h2 { margin: 28px 0 10px; font-size: 20px; }
h3 { margin: 16px 0 10px; font-size: 16px; }
h4 { margin: 0; font-size: 15px; }
h5 { margin: 0 0 2px; font-size: 12px; font-weight: 400; color: var(--quiet); }
p { margin: 6px 0; }
a { color: inherit; font-weight: 600; }
code { font: 600 16px ui-monospace, Consolas, "DejaVu Sans Mono", monospace; }
.quiet { color: var(--quiet); font-size: 13px; font-weight: 400; }
.error { --tone: var(--error); } .warning { --tone: var(--warning); } .info { --tone: var(--info); } .good { --tone: var(--good); } .open { --tone: var(--open); }
.patterns { position: absolute; width: 0; height: 0; }
header { padding: 12px 18px 16px; border-left: 6px solid var(--tone); background: var(--wash); }
.totals { display: flex; flex-wrap: wrap; gap: 4px 24px; margin: 0; padding: 0; list-style: none; color: var(--quiet); }
.totals b { font-size: 20px; color: var(--ink); }
.totals .errors b, .totals .unreadable b, td.bad { color: var(--error); font-weight: 700; }
.totals .warnings b { color: var(--warning); }
.badge { display: inline-block; padding: 1px 7px; border-radius: 3px; background: var(--tone); color: #fff; font-size: 12px; font-weight: 600; white-space: nowrap; vertical-align: 1px; }
#first ol { margin: 0; padding: 0; list-style: none; }
#first li { display: flex; gap: 10px; align-items: baseline; padding: 6px 0; border-top: 1px solid var(--line); }
#first .badge { flex: none; min-width: 76px; text-align: center; }
#first .quiet { display: block; }
#filters { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 6px 14px; align-items: center; margin-top: 18px; padding: 8px 12px; background: var(--wash); border: 1px solid var(--line); font-size: 13px; }
#filters label { display: flex; gap: 6px; align-items: center; white-space: nowrap; }
#filters span { margin-left: auto; }
#filtered { display: none; }
select, button { font: inherit; color: inherit; padding: 4px 8px; border: 1px solid #aab3bd; border-radius: 4px; background: #fff; }
select { max-width: 240px; }
button { flex: none; margin-left: auto; padding: 2px 10px; font-size: 13px; cursor: pointer; }
.drawing > h2 { padding-bottom: 4px; border-bottom: 2px solid var(--ink); }
.joint { content-visibility: auto; contain-intrinsic-size: auto 700px; }
.columns { display: flex; gap: 24px; align-items: flex-start; }
.figures { flex: 0 0 330px; position: sticky; top: 56px; }
.findings { flex: 1; min-width: 0; }
.finding { margin: 0 0 10px; padding: 10px 14px; border: 1px solid var(--line); border-left: 4px solid var(--tone); scroll-margin-top: 70px; }
.finding.open { padding: 6px 14px; font-size: 13px; }
.finding.excused { border-left-style: dashed; background: var(--wash); }
.excuse { padding: 4px 8px; background: #fff4d6; }
.clean { color: var(--good); font-weight: 600; }
.compare { display: grid; grid-template-columns: 2fr 3fr; gap: 8px; margin: 8px 0; }
.was, .now { padding: 6px 10px; border-radius: 4px; }
.was { background: #fdeeed; } .now { background: #e9f6ee; }
.note code { font: inherit; font-weight: 600; }
.copyable { display: flex; gap: 8px; align-items: baseline; }
details { margin: 6px 0; font-size: 14px; }
summary { cursor: pointer; color: var(--info); }
table { width: 100%; border-collapse: collapse; font-size: 14px; }
th, td { padding: 4px 8px; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
th, #rules td + td { overflow-wrap: normal; }
td.number, #rules th:nth-child(n + 3) { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.formula { display: block; color: var(--quiet); font-size: 12px; }
.hash { font: 12px ui-monospace, Consolas, monospace; }
.scroll { overflow-x: auto; }
figure { margin: 0 0 16px; }
figcaption { margin-bottom: 4px; font-size: 13px; font-weight: 600; }
figure svg { display: block; width: 100%; max-width: 400px; font-size: 11px; }
svg text { fill: var(--quiet); } svg .end { text-anchor: end; } svg .strong { fill: var(--ink); font-weight: 700; } svg g .strong { font-size: 13px; }
svg .track { fill: var(--wash); } svg .plain { fill: #6b8cae; } svg .bad { fill: var(--error); } svg .good { fill: #3d9963; } svg .limit { fill: #e8c66a; }
svg .mark { stroke: var(--ink); stroke-dasharray: 3 2; }
svg .part, svg .hole, svg .pin { stroke: var(--ink); stroke-width: 1.3; } svg .hole { fill: #fff; } svg .pin { fill: #dfe7ef; }
svg .thin, svg .axis, svg .leader { fill: none; stroke: var(--ink); stroke-width: .6; } svg .axis { stroke-dasharray: 12 3 2 3; }
svg .absent .strong { fill: var(--quiet); font-weight: 400; }
svg .flagged .strong, svg .flagged circle { fill: var(--error); } svg .flagged .leader { stroke: var(--error); stroke-width: 1.1; }
@media screen and (max-width: 760px) {
  body { padding: 12px; }
  h1 { font-size: 23px; }
  .columns { display: block; }
  .figures, #filters { position: static; }
  #filters label { flex: 1 0 100%; justify-content: space-between; }
  select { width: 70%; max-width: none; padding: 8px; }
  button { padding: 6px 10px; }
  .compare { grid-template-columns: 1fr; }
  #rules { min-width: 520px; }
}
@page { size: A4; margin: 14mm; }
@media print {
  * { print-color-adjust: exact; -webkit-print-color-adjust: exact; }
  body { max-width: none; padding: 0; font-size: 12px; }
  table, details, .quiet, .finding.open { font-size: 10.5px; }
  code { font-size: 13px; }
  #filters, button { display: none; }
  #filtered { display: block; font-weight: 700; }
  .joint { content-visibility: visible; }
  .columns { display: block; }
  .figures { position: static; display: grid; grid-template-columns: 1fr 1fr; gap: 0 24px; break-inside: avoid; }
  .figures figure:first-child { grid-row: span 2; }
  .finding, figure, tr { break-inside: avoid; }
  h2, h3 { break-after: avoid; }
  summary { list-style: none; color: inherit; font-weight: 600; }
  a { text-decoration: none; }
  #audit { break-before: page; }
}
`;
