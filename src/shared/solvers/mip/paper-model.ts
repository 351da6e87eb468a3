import type { Instance } from '../../model/instance'
import { timeOn } from '../bound/machine-groups'
import { LinearModel, type Term } from '../highs/linear-model'
import type { Scope } from './scope'

/** One binary x of equation 3. Jobs and machines count from 0, periods and positions from 1. */
export interface Placement {
  column: number
  job: number
  machine: number
  period: number
  position: number
}

export interface PaperModel {
  model: LinearModel
  /** In the order of machine, period and position. */
  placements: Placement[]
}

/**
 * Equations 4 to 12 of Habla, Mönch, Pfund and Fowler, with their letters. Names hold numbers alone, from
 * 1: `x_j_i_t_k` is a variable, and `row9_j_i_t_k` a row of equation 9.
 */
export function buildPaperModel(instance: Instance, scope: Scope): PaperModel {
  const { jobs, machines, loadMax } = instance
  const { periodLength: P, periods, positions, firstPeriod, available } = scope
  const model = new LinearModel()
  const placements: Placement[] = []

  // (4) The objective is the weighted sum of the tardiness T.
  const T = jobs.map(({ weight }, j) => model.addColumn({ name: `T_${j + 1}`, cost: weight }))
  // (5) Each job has one machine, period and position.
  const once = jobs.map((_, j) => model.addRow([], '=', 1, `row5_${j + 1}`))
  const loads = Array.from({ length: periods + 1 }, (): Term[] => [])

  machines.forEach((_, i) => {
    const p = jobs.map((job) => timeOn(instance, job, i))
    const longest = Math.max(...p.map((time) => time ?? 0))
    let overload: Term[] = []
    for (let t = 1; t <= periods && positions[i] > 0; t++) {
      // The paper's big-M values are too small for long jobs, late machines and overdue jobs. Ours follow
      // from the latest that a completion time of this period need ever be.
      const latest = Math.max(available[i], t * P + longest)
      let before = overload
      let c = 0
      for (let k = 1; k <= positions[i]; k++) {
        const itk = `${i + 1}_${t}_${k}`
        c = model.addColumn({ name: `c_${itk}`, upper: latest })
        const occupants: Term[] = []
        const completion: Term[] = [[1, c], ...before]

        jobs.forEach(({ due }, j) => {
          const time = p[j]
          if (time === null || t < firstPeriod[j]) return
          const jitk = `${j + 1}_${itk}`
          const x = model.addColumn({ name: `x_${jitk}`, upper: 1, isInteger: true })
          placements.push({ column: x, job: j, machine: i, period: t, position: k })
          for (const row of [once[j], occupants, loads[t]]) row.push([1, x])
          completion.push([-time, x])

          // (9) c − p ≤ tP + M(1 − x): a job starts within its period.
          const startSlack = latest - time - t * P
          model.addRow([[1, c], [startSlack, x]], '<=', latest, `row9_${jitk}`) // prettier-ignore
          // (11) T ≥ c − d − M(1 − x)
          if (due === undefined || due >= latest) return
          model.addRow([[1, T[j]], [-1, c], [due - latest, x]], '>=', -latest, `row11_${jitk}`) // prettier-ignore
        })

        // (6) A position holds one job at most.
        if (occupants.length > 0) model.addRow(occupants, '<=', 1, `row6_${itk}`)
        // (7) and (8) The completion times, each sum written as the one before it plus its last term.
        const periodStart = t === 1 ? available[i] : (t - 1) * P
        model.addRow(completion, '=', k === 1 ? periodStart : 0, `row${t === 1 ? 7 : 8}_${itk}`)
        before = [[-1, c]]
      }
      // (10) o ≥ c − tP: the overload is what runs past the period's end.
      const o = model.addColumn({ name: `o_${i + 1}_${t}` })
      model.addRow([[1, o], [-1, c]], '>=', -t * P, `row10_${i + 1}_${t}`) // prettier-ignore
      overload = [[-1, o]]
    }
  })

  // (12) The AGV carries Load_max jobs at most.
  loads.forEach((load, t) => {
    if (loadMax !== undefined && load.length > 0) model.addRow(load, '<=', loadMax, `row12_${t}`)
  })
  return { model, placements }
}
