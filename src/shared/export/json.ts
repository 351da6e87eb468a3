import type { Result } from '../model/result'

/** The text of a result file, with a line for each job. */
export function resultToJson({ plan, ...summary }: Result): string {
  const fields = Object.entries(summary)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`)
  const rows = plan.map((row) => `\n    ${JSON.stringify(row)}`)
  return `{\n${fields.join('')}  "plan": [${rows.join(',')}\n  ]\n}\n`
}
