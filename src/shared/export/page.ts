import { createClock } from '../model/calendar'
import { formatCount, formatNumber } from '../model/format'
import type { Instance } from '../model/instance'
import { formatLateCount, lateNoun } from '../model/measure-words'
import type { WallClock } from '../model/wall-clock'
import { ganttLegend, ganttSvg } from './gantt-svg'
import { handoutOf, type ExportedResult, type Handout, type HandoutOptions } from './handout'
import { lateList } from './late-list'
import { dispatchLists, tripList, type DispatchList } from './lists'
import { html, styleElement, type Markup } from './markup'
import { overviewOf, type Fact } from './overview'
import { PAGE_STYLE } from './page-style'
import { printed, tableMarkup } from './page-table'

const MACHINES_PER_CHART = 24

export interface PageOptions extends HandoutOptions {
  /** The `@font-face` rules of Inter Variable, with the fonts in them. Without it, the system's font serves. */
  fontFaces?: string
}

/** A page to print, which needs no other file: the overview, late orders, the AGV's trips, and one machine a page. */
export function planToHtml(instance: Instance, result: ExportedResult, options: PageOptions = {}): string {
  const handout = handoutOf(instance, result.plan, options)
  const pages = [
    handout.isFor('planner') && overviewPage(handout, result),
    handout.isFor('sales') && latePage(handout),
    handout.isFor('floor') && [
      loadsPage(handout),
      dispatchLists(handout).map((list) => dispatchPage(handout, list)),
    ],
  ]
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; font-src data:"
        />
        <title>${handout.title}</title>
        ${styleElement(options.fontFaces ?? '')}${PAGE_STYLE}
      </head>
      <body>
        ${pages}
      </body>
    </html>`.source
}

function overviewPage(handout: Handout, result: ExportedResult): Markup {
  const { figures, otherMeasures, circumstances, finding, machines } = overviewOf(handout, result)
  const { sequences } = handout
  const said = (fact: Fact): string => printed(fact.value, fact, startOf(handout))
  const tile = (kind: string) => (fact: Fact) =>
    html`<div class="${kind} ${fact.isChosen && 'chosen'}">
      <dt>${fact.header}</dt>
      <dd>${said(fact)}</dd>
    </div>`
  const facts = circumstances.map((fact) => html`<nobr>${fact.header}: ${said(fact)}</nobr> `)
  const charts = Array.from({ length: Math.ceil(sequences.length / MACHINES_PER_CHART) }, (_, chart) =>
    ganttSvg(handout, sequences.slice(chart * MACHINES_PER_CHART, (chart + 1) * MACHINES_PER_CHART)),
  )
  const content = html`<dl>${figures.map(tile('leading'))}${otherMeasures.map(tile('other'))}</dl>
    <p>${finding}</p>
    <p class="facts">${facts}</p>
    ${ganttLegend(handout)}${charts}${tableMarkup(machines)}`
  return page(handout.title, '', handout.issue, content)
}

function latePage(handout: Handout): Markup | false {
  const table = lateList(handout)
  const { length } = table.rows
  if (length === 0 && handout.isFor('planner')) return false
  const caption = `${formatLateCount(length, handout.instance)}, the most late first · “Late by” counts working time · ${handout.issue}`
  const content =
    length === 0 ? html`<p>No order is late.</p>` : tableMarkup(table, startOf(handout), caption)
  return page(
    'Late orders',
    '',
    length === 0 ? `${handout.title} · ${handout.issue}` : handout.title,
    content,
  )
}

function loadsPage(handout: Handout): Markup | false {
  const table = tripList(handout)
  if (!table) return false
  const caption = captionOf(`AGV: ${formatCount(table.rows.length, 'trip')}`, handout)
  return page('AGV loads', handout.coverage, handout.title, tableMarkup(table, startOf(handout), caption))
}

function dispatchPage(handout: Handout, list: DispatchList): Markup {
  const { machine, jobs, table } = list
  const late = formatNumber(table.rows.filter((row) => row.late).length)
  const lateness = lateNoun(handout.instance) === 'order' ? `${late} for late orders` : `${late} late`
  const count = `${machine.id}: ${formatCount(jobs.length, 'job')}, ${lateness}`
  const content =
    jobs.length === 0
      ? html`<p>No jobs. ${handout.issue}</p>`
      : html`${ganttSvg(handout, [list])}${tableMarkup(table, startOf(handout), captionOf(count, handout))}`
  return page(machine.id, handout.coverage, handout.title, content)
}

function page(heading: string, coverage: string, source: string, content: Markup): Markup {
  return html`<section>
    <header>
      <h1>${heading}</h1>
      <h2>${coverage}</h2>
      <p>${source}</p>
    </header>
    ${content}
  </section>`
}

function captionOf(count: string, { coverage, issue }: Handout): string {
  return [count, coverage, issue].filter(Boolean).join(' · ')
}

function startOf({ instance: { calendar } }: Handout): WallClock | undefined {
  return calendar && createClock(calendar).start
}
