import { html } from './markup'

/** Late jobs are dark where the others are light, so the chart survives a black-and-white printer. */
export const PAGE_STYLE = html`<style>
  @page {
    size: A4 landscape;
    margin: 12mm;
    @bottom-right {
      content: counter(page) ' / ' counter(pages);
      font:
        8pt 'Inter Variable',
        sans-serif;
    }
  }
  * {
    box-sizing: border-box;
    print-color-adjust: exact;
    -webkit-print-color-adjust: exact;
  }
  body {
    margin: 0;
    color: #17202b;
    font:
      9pt/1.35 'Inter Variable',
      'Segoe UI',
      system-ui,
      'Liberation Sans',
      sans-serif;
  }
  section + section {
    break-before: page;
  }
  header {
    display: flex;
    align-items: baseline;
    gap: 5mm;
    margin-bottom: 3mm;
    padding-bottom: 1.5mm;
    border-bottom: 1.5pt solid #1f3a5f;
  }
  h1 {
    margin: 0;
    font-size: 16pt;
  }
  h2 {
    flex: 1 0 auto;
    margin: 0;
    font-size: 12pt;
    font-weight: 500;
  }
  p {
    margin: 0;
  }
  header p,
  .facts,
  dt {
    color: #4d5969;
  }
  .facts {
    font-size: 8pt;
  }
  .facts nobr {
    margin-right: 3mm;
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 1mm 2mm;
    margin: 0 0 2mm;
  }
  dl div {
    padding: 1mm 2.5mm;
    border-radius: 1.5mm;
  }
  dl .chosen {
    background: #e7ecf3;
  }
  dt {
    font-size: 8pt;
  }
  dd {
    margin: 0;
    font-size: 10pt;
    line-height: 18pt;
  }
  .leading dd {
    font-size: 13pt;
    font-weight: 600;
  }
  svg,
  .legend {
    display: block;
    width: 100%;
    margin-top: 2mm;
    break-inside: avoid;
  }

  table {
    width: 100%;
    margin-top: 3mm;
    font-size: calc(8.5pt * var(--scale));
    border-collapse: collapse;
  }
  tbody {
    border-bottom: 0.5pt solid #c9d0d9;
    break-inside: avoid;
  }
  tbody.group {
    border-top: 1.5pt solid #4d5969;
  }
  tbody.late {
    color: #9c1c12;
    background: #fdecea;
  }
  th,
  td {
    padding: 0.25em 0.5em;
    text-align: left;
    vertical-align: top;
  }
  th {
    background: #e7ecf3;
    font-weight: 600;
    vertical-align: bottom;
  }
  th.caption {
    padding: 0 0 1mm;
    background: none;
    color: #4d5969;
    font-weight: normal;
  }
  td {
    white-space: pre;
  }
  td.long,
  td.details {
    white-space: pre-wrap;
  }
  td.long {
    min-width: 10em;
  }
  td.details {
    /* It takes the width that the columns give it, and breaks only a word that is longer than the page is wide. */
    max-width: 0;
    padding-top: 0;
    overflow-wrap: break-word;
  }
  td.details span {
    margin-right: 1.2em;
  }
  td.details i {
    color: #4d5969;
    font-style: normal;
  }
  td.tick::before {
    display: block;
    width: 3.8mm;
    height: 3.8mm;
    border: 0.75pt solid #17202b;
    background: #fff;
    content: '';
  }
  .number {
    text-align: right;
    font-variant-numeric: tabular-nums;
  }
  .number + :not(.number) {
    padding-left: 1em;
  }

  text {
    fill: #17202b;
  }
  .name {
    font-size: 11px;
    dominant-baseline: central;
    font-weight: 600;
  }
  .time {
    font-size: 9px;
    fill: #4d5969;
  }
  .job {
    font-size: 8px;
    text-anchor: middle;
    dominant-baseline: central;
  }
  .job.late {
    fill: #fff;
  }
  .rule,
  path.tick {
    stroke: #c9d0d9;
    stroke-width: 0.6;
  }
  .period {
    stroke: #17202b;
    stroke-width: 0.7;
    stroke-dasharray: 3 2;
  }
  rect {
    stroke-width: 0.6;
  }
  rect.on-time {
    fill: #cfe0f5;
    stroke: #4a76ad;
  }
  rect.late {
    fill: #a8271c;
    stroke: #fff;
  }
  rect.changeover {
    fill: #f0b64a;
    stroke: #8a6212;
  }
  rect.break {
    fill: #b9bfc8;
  }
  rect.down {
    fill: url(#hatch);
    stroke: #8793a3;
  }
  rect.thin {
    stroke: none;
  }
  .legend svg {
    display: inline;
    width: 6mm;
    margin: 0 1mm 0 0;
    vertical-align: middle;
  }
  .legend span {
    margin-right: 6mm;
  }
</style>`
