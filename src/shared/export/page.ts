import { formatCount } from '../model/format'
import type { Instance } from '../model/instance'
import type { Result } from '../model/result'
import { ganttSvg } from './gantt-svg'
import { dispatchLists } from './lists'
import { html, type Markup } from './markup'
import { circumstances, keyFigures, machineTotals, titleOf, tripTotals } from './overview'
import { PAGE_STYLE } from './page-style'
import { scheduleOf, type Schedule } from './schedule'
import { formatValue, isNumeric, type Table } from './table'

const MACHINES_PER_CHART = 20
/** More of the planner's own columns do not fit across a page. */
const OWN_COLUMNS = 4
/** A text up to this length is never broken over lines. */
const SHORT_TEXT = 16

/** A page to print, which needs no other file: the overview, the AGV's trips, and one machine a page. */
export function planToHtml(instance: Instance, result: Result): string {
  const schedule = scheduleOf(instance, result.plan)
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <title>${titleOf(schedule)}</title>
        ${PAGE_STYLE}
      </head>
      <body>
        ${overviewPage(schedule, result)}${schedule.trips.length > 0 && tripsPage(schedule)}
        ${machinePages(schedule)}
      </body>
    </html>`.source
}

function overviewPage(schedule: Schedule, result: Result): Markup {
  const figures = keyFigures(schedule, result).map(
    ([label, value]) =>
      html`<div>
        <dt>${label}</dt>
        <dd>${formatValue(value)}</dd>
      </div>`,
  )
  const facts = circumstances(schedule, result).map(([label, value]) => `${label}: ${formatValue(value)}`)
  const charts = Array.from(
    { length: Math.ceil(schedule.machines.length / MACHINES_PER_CHART) },
    (_, chart) =>
      ganttSvg(
        schedule,
        schedule.machines.slice(chart * MACHINES_PER_CHART, (chart + 1) * MACHINES_PER_CHART),
      ),
  )
  return html`<section>
    <header>
      <h1>${titleOf(schedule)}</h1>
      <p>Loadmax</p>
    </header>
    <dl>${figures}</dl>
    <p class="facts">${facts.join(' · ')}</p>
    ${legend(schedule)}${charts}${tableMarkup(machineTotals(schedule))}
  </section>`
}

function tripsPage(schedule: Schedule): Markup {
  return html`<section>
    <header>
      <h2>AGV loads</h2>
      <p>${titleOf(schedule)}</p>
    </header>
    ${tableMarkup(tripTotals(schedule))}
  </section>`
}

function machinePages(schedule: Schedule): Markup[] {
  const dispatchList = dispatchLists(schedule, OWN_COLUMNS)
  return schedule.machines.map((machine) => {
    const { id, entries } = machine
    const late = entries.filter(({ delay }) => delay > 0).length
    const caption = `${id}: ${formatCount(entries.length, 'job')}, ${late} late`
    return html`<section>
      <header>
        <h2>${id}</h2>
        <p>${titleOf(schedule)}</p>
      </header>
      ${ganttSvg(schedule, [machine])}
      ${entries.length > 0 ? tableMarkup(dispatchList(entries), caption) : html`<p>No jobs.</p>`}
    </section>`
  })
}

function legend({ instance, entries }: Schedule): Markup {
  const key = (kind: string, label: string): Markup =>
    html`<span
      ><svg viewBox="0 0 22 12"><rect class="${kind}" width="22" height="12" /></svg>${label}</span
    >`
  const hasChangeovers = entries.some(({ changeover }) => changeover > 0)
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
