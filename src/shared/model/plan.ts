export interface PlannedJob {
  job: string
  machine: string
  /** The period whose AGV trip delivers the job; null without an AGV. */
  period: number | null
  /** The changeover begins here. */
  start: number
  end: number
  /** Set in results on jobs delivered after the instance's `horizon`. */
  afterHorizon?: boolean
}

export type Plan = PlannedJob[]

/** Each machine's jobs in running order. A machine that runs nothing has no entry. */
export function sequencesOf(plan: Plan): Map<string, PlannedJob[]> {
  const sequences = new Map<string, PlannedJob[]>()
  for (const row of plan) {
    const sequence = sequences.get(row.machine)
    if (sequence) sequence.push(row)
    else sequences.set(row.machine, [row])
  }
  for (const sequence of sequences.values()) sequence.sort((a, b) => a.start - b.start || a.end - b.end)
  return sequences
}

/** How many jobs the AGV carries in each period that it is used. */
export function loadsOf(plan: Plan): Map<number, number> {
  const loads = new Map<number, number>()
  for (const { period } of plan) if (period !== null) loads.set(period, (loads.get(period) ?? 0) + 1)
  return loads
}
