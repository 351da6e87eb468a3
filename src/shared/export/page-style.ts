import { html } from './markup'

/** Late jobs are dark where the others are light, so the chart survives a black-and-white printer. */
export const PAGE_STYLE = html`<style>
  @page {
    size: A4 landscape;
    margin: 12mm;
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
      9pt/1.35 'Segoe UI',
      system-ui,
      'Liberation Sans',
      sans-serif;
  }
  section + section {
    break-before: page;
  }
  header {
    display: flex;
    justify-content: space-between;
    align-items: baseline;
    gap: 8mm;
    margin-bottom: 3mm;
    padding-bottom: 1.5mm;
    border-bottom: 1.5pt solid #1f3a5f;
  }
  h1 {
    margin: 0;
    font-size: 16pt;
    overflow-wrap: anywhere;
  }
  header p,
  .facts,
  dt {
    margin: 0;
    color: #4d5969;
  }
  dl {
    display: flex;
    gap: 12mm;
    margin: 0 0 2mm;
  }
  dd {
    margin: 0;
    font-size: 14pt;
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
    font-size: 8pt;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  tr {
    break-inside: avoid;
  }
  th,
  td {
    padding: 0.45mm 1.6mm;
    border-bottom: 0.5pt solid #c9d0d9;
    text-align: left;
    vertical-align: top;
  }
  th {
    background: #e7ecf3;
    vertical-align: bottom;
  }
  th.continued {
    padding: 0 0 1mm;
    background: none;
    color: #4d5969;
    font-weight: normal;
  }
  td {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  td.short {
    white-space: pre;
  }
  .number {
    text-align: right;
  }
  tr.late {
    color: #9c1c12;
    background: #fdecea;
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
  .tick {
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
