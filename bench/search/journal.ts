import { appendFileSync, existsSync, readFileSync } from 'node:fs'
import type { Measured } from '../support/measure'

/** The runs made so far, kept in a file if one is named, so that a long benchmark can be taken in pieces. */
export class Journal {
  private readonly runs: Map<string, Measured>

  constructor(private readonly path?: string) {
    const lines = path && existsSync(path) ? readFileSync(path, 'utf8').split('\n').filter(Boolean) : []
    this.runs = new Map(lines.map((line) => JSON.parse(line) as [string, Measured]))
  }

  /** The run of this description, which is made only if it has not been. */
  async once(description: object, run: () => Promise<Measured>): Promise<Measured> {
    const key = JSON.stringify(description)
    const known = this.runs.get(key)
    if (known) return known
    const measured = await run()
    this.runs.set(key, measured)
    if (this.path) appendFileSync(this.path, `${JSON.stringify([key, measured])}\n`)
    return measured
  }
}
