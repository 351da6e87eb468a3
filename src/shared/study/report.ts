import { tableToCsv } from '../export/csv'
import type { CsvForm } from '../export/csv-form'
import { tableOf } from '../export/table'
import { formatCount, formatNumber } from '../model/format'
import { jobCount } from './generator'
import { notesOn } from './notes'
import type { Observation, Study } from './study'
import { tablesOf, type StudyTable } from './tables'

/** The tables and their notes, lined up so that they also read well in a terminal. */
export function studyToMarkdown(study: Study): string {
  const { design, seed, dueRounding, runs, observations } = study
  const about =
    `Seed ${seed}, due dates rounded by ${dueRounding}, ${formatCount(design.instances, 'instance')} for each ` +
    `combination. Generations: ${design.generations['ga-atc']} a period for ga-atc, ${design.generations.memetic} for memetic.`
  const stopped = `Stopped after ${formatNumber(observations.length)} of ${formatCount(runs, 'run')}: the tables are incomplete.`
  const paragraphs = [
    about,
    ...(observations.length < runs ? [stopped] : []),
    ...tablesOf(study).flatMap((table) => [`### ${table.title}`, markdownOf(table), table.caption]),
    ...notesOn(study),
  ]
  return `${paragraphs.join('\n\n')}\n`
}

/** A row for each run, with all that is needed to repeat it. */
export function studyToCsv({ observations }: Study, locale?: string, form?: CsvForm): string {
  const table = tableOf<Observation>(
    [
      { header: 'set', value: ({ trial }) => trial.case.set },
      { header: 'machines', value: ({ trial }) => trial.case.recipe.machines },
      { header: 'periods', value: ({ trial }) => trial.case.recipe.periods },
      { header: 'jobs', value: ({ trial }) => jobCount(trial.case.recipe) },
      { header: 'alpha', value: ({ trial }) => trial.case.recipe.alpha },
      { header: 'beta', value: ({ trial }) => trial.case.recipe.beta },
      { header: 'due_rounding', value: ({ trial }) => trial.case.recipe.dueRounding },
      { header: 'instance_seed', value: ({ trial }) => trial.case.recipe.seed },
      { header: 'method', value: ({ trial }) => trial.settings.method },
      { header: 'replication', value: ({ trial }) => trial.replication },
      { header: 'run_seed', value: ({ trial }) => trial.settings.seed },
      { header: 'generations', value: ({ trial }) => trial.settings.generations ?? undefined },
      { header: 'cost', value: ({ result }) => result?.totalWeightedTardiness },
      { header: 'lower_bound', value: ({ result }) => result?.lowerBound ?? undefined },
      { header: 'status', value: ({ result }) => result?.status ?? 'failed' },
      { header: 'seconds', value: ({ result }) => result?.seconds },
      { header: 'error', value: ({ error }) => error ?? undefined },
    ],
    observations,
  )
  return tableToCsv(table, locale, form)
}

function markdownOf({ headers, rows }: StudyTable): string {
  const widths = headers.map((_, column) =>
    Math.max(4, ...[headers, ...rows].map((row) => row[column].length)),
  )
  const line = (cells: string[]): string => {
    const padded = cells.map((cell, column) =>
      column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]),
    )
    return `| ${padded.join(' | ')} |`
  }
  const rule = widths.map((width, column) => (column === 0 ? '-' : ':').padStart(width, '-'))
  return [headers, rule, ...rows].map(line).join('\n')
}
