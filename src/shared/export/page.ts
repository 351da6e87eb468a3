import type { Sequence } from '../desk/schedule'
import { formatCount } from '../model/format'
import type { Instance } from '../model/instance'
import { ganttSvg } from './gantt-svg'
import { handoutOf, type ExportedResult, type Handout } from './handout'
import { dispatchLists } from './lists'
import { html, type Markup } from './markup'
import { overviewOf, tripList, type Overview } from './overview'
import { PAGE_STYLE } from './page-style'
import { formatValue, isNumeric, type Table } from './table'

const MACHINES_PER_CHART = 24
/** More of the planner's own columns do not fit across a page. */
const OWN_COLUMNS = 4
/** A text up to this length is never broken over lines. */
const SHORT_TEXT = 16

/** A page to print, which needs no other file: the overview, the AGV's trips, and one machine a page. */
export function planToHtml(instance: Instance, result: ExportedResult): string {
  const handout = handoutOf(instance, result.plan)
  const overview = overviewOf(handout, result)
  const { title } = overview
  const dispatchList = dispatchLists(handout, OWN_COLUMNS)
  const pages = [
    page(title, 'Loadmax', overviewMarkup(handout, overview)),
    handout.trips.length > 0 && page('AGV loads', title, tableMarkup(tripList(handout))),
    handout.sequences.map((sequence) =>
      page(sequence.machine.id, title, sequenceMarkup(handout, sequence, dispatchList(sequence))),
    ),
  ]
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <title>${title}</title>
        ${PAGE_STYLE}
      </head>
      <body>
        ${pages}
      </body>
    </html>`.source
}

function page(heading: string, source: string, content: Markup): Markup {
  return html`<section>
    <header>
      <h1>${heading}</h1>
      <p>${source}</p>
    </header>
    ${content}
  </section>`
}

function overviewMarkup(handout: Handout, { figures, circumstances, finding, machines }: Overview): Markup {
  const { sequences } = handout
  const tiles = figures.map(
    ([label, value]) =>
      html`<div>
        <dt>${label}</dt>
        <dd>${formatValue(value)}</dd>
      </div>`,
  )
  const facts = circumstances.map(([label, value]) => `${label}: ${formatValue(value)}`)
  const charts = Array.from({ length: Math.ceil(sequences.length / MACHINES_PER_CHART) }, (_, chart) =>
    ganttSvg(handout, sequences.slice(chart * MACHINES_PER_CHART, (chart + 1) * MACHINES_PER_CHART)),
  )
  return html`<dl>${tiles}</dl>
    <p class="facts">${facts.join(' · ')}<br />${finding}</p>
    ${legend(handout)}${charts}${tableMarkup(machines)}`
}

function sequenceMarkup(handout: Handout, sequence: Sequence, list: Table): Markup {
  const { machine, jobs } = sequence
  if (jobs.length === 0) return html`<p>No jobs.</p>`
  const late = jobs.filter(({ delay }) => delay > 0).length
  const caption = `${machine.id}: ${formatCount(jobs.length, 'job')}, ${late} late`
  return html`${ganttSvg(handout, [sequence])}${tableMarkup(list, caption)}`
}

function legend({ instance, jobs }: Handout): Markup {
  const key = (kind: string, label: string): Markup =>
    html`<span
      ><svg viewBox="0 0 22 12"><rect class="${kind}" width="22" height="12" /></svg>${label}</span
    >`
  const hasChangeovers = [...jobs.values()].some(({ changeover }) => changeover > 0)
  const hasDowntime = instance.machines.some(({ availableAt, downtime }) => availableAt || downtime?.length)
  return html`<div class="legend">
    ${key('on-time', 'On time')}${key('late', 'Late')}${hasChangeovers && key('changeover', 'Changeover')}
    ${hasDowntime && key('down', 'Not available')}
    ${instance.periodLength !== undefined && html`<span>Dashed lines: AGV deliveries</span>`}
    <svg height="1">
      <pattern id="hatch" width="4" height="4" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <path d="M2 0V4" stroke="#8793a3" />
      </pattern>
    </svg>
  </div>`
}

/** The caption is part of the table's head, so a list that runs over says on each page whose it is. */
function tableMarkup(table: Table, caption?: string): Markup {
  const aligns = table.headers.map((_, column) => (isNumeric(table, column) ? 'number' : ''))
  const headers = table.headers.map((header, column) => html`<th class="${aligns[column]}">${header}</th>`)
  const cell = (text: string, column: number): Markup =>
    html`<td class="${aligns[column]} ${text.length <= SHORT_TEXT && 'short'}">${text}</td>`
  const rows = table.rows.map(
    ({ values, late }) =>
      html`<tr class="${late && 'late'}">
        ${values.map(formatValue).map(cell)}
      </tr>`,
  )
  return html`<table>
    <thead>
      ${
        caption &&
        html`<tr>
          <th class="continued" colspan="${headers.length}">${caption}</th>
        </tr>`
      }
      <tr>
        ${headers}
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`
}
