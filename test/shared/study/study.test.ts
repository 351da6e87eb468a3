import Papa from 'papaparse'
import { describe, expect, it, onTestFinished } from 'vitest'
import type { RunOutcome, RunRequest, Solve } from '@shared/runs/run'
import { createRunner } from '@shared/runs/runner'
import { FULL_DESIGN, QUICK_DESIGN, trialsOf, type StudySetup, type Trial } from '@shared/study/design'
import { notesOn } from '@shared/study/notes'
import { studyToCsv, studyToMarkdown } from '@shared/study/report'
import { emptyStudy, runStudy, type Study } from '@shared/study/study'
import { tablesOf } from '@shared/study/tables'
import { spawnInProcess } from '../../support/in-process'

const QUICK: StudySetup = { design: QUICK_DESIGN, seed: 1, dueRounding: 'floor' }
const FULL: StudySetup = { ...QUICK, design: FULL_DESIGN }

/** A study whose runs gave these costs. Undefined is a run not yet made, and null one that was refused. */
function studyWith(setup: StudySetup, costOf: (trial: Trial) => number | null | undefined): Study {
  const observations = trialsOf(setup).flatMap((trial): Study['observations'] => {
    const cost = costOf(trial)
    if (cost === undefined) return []
    if (cost === null) return [{ trial, ending: 'refused', result: null, error: 'No plan fits.' }]
    const { method, seed } = trial.settings
    const status = method === 'exact' ? 'optimal' : 'feasible'
    const result = {
      format: 'loadmax-result',
      version: 1,
      method,
      seed,
      status,
      totalWeightedTardiness: cost,
      lowerBound: null,
      seconds: 1,
    } as const
    return [{ trial, ending: 'finished', result, error: null }]
  })
  return { ...emptyStudy(setup), observations }
}

describe('the design', () => {
  it('has 135 instances with six runs of each GA, and eight of 24 jobs with every method', () => {
    const trials = trialsOf(FULL)
    const count = (set: string, method: string) =>
      trials.filter((trial) => trial.case.set === set && trial.settings.method === method).length
    expect(['atch', 'ga-atc', 'memetic', 'mip'].map((method) => count('main', method))).toEqual([
      135, 810, 810, 0,
    ])
    expect(['atch', 'ga-atc', 'memetic', 'mip', 'exact'].map((method) => count('small', method))).toEqual([
      8, 48, 48, 8, 8,
    ])
  })

  it('shares no instance within a study or with the next seed', () => {
    const seeds = [1, 2].flatMap((seed) => trialsOf({ ...FULL, seed }).map((trial) => trial.case.recipe.seed))
    expect(new Set(seeds).size).toBe(2 * (135 + 8))
  })
})

describe('the tables', () => {
  /** Three instances at α = β = 0.25, with these costs by method and replication. */
  const withCosts = (byMachines: Record<number, Record<string, number[]>>) =>
    studyWith(QUICK, ({ case: { recipe }, settings, replication }) =>
      recipe.alpha === 0.25 && recipe.beta === 0.25
        ? byMachines[recipe.machines]?.[settings.method][replication - 1]
        : undefined,
    )
  const overall = (study: Study) => tablesOf(study)[0].rows.at(-1)

  it('give the mean of ratios, with 0/0 as 1, the ratio of sums, and the spread of each', () => {
    const study = withCosts({
      3: { atch: [100], 'ga-atc': [90, 60], memetic: [50, 50] },
      4: { atch: [10], 'ga-atc': [5, 5], memetic: [0, 0] },
      5: { atch: [0], 'ga-atc': [0, 0], memetic: [0, 0] },
    })
    expect(overall(study)).toEqual([
      'Overall',
      '3',
      '0.94',
      '0.750 ± 0.071',
      '0.727 ± 0.193',
      '0.500 ± 0.000',
      '0.455 ± 0.000',
    ])
    expect(tablesOf(study)[1].rows[7]).toEqual(['α = 0.75, β = 0.50', '0', '0.75', '–', '–', '–', '–'])
  })

  it('say when a cost above 0 stands against an ATCH of 0', () => {
    const study = withCosts({
      3: { atch: [100], 'ga-atc': [90, 90], memetic: [50, 50] },
      4: { atch: [0], 'ga-atc': [20, 20], memetic: [0, 0] },
    })
    expect(overall(study)?.slice(3, 5)).toEqual(['0.900 ± 0.000', '1.100 ± 0.000'])
    expect(tablesOf(study)[0].rows[1].slice(3, 5)).toEqual(['–', '∞'])
    expect(notesOn(study)).toEqual([
      expect.stringContaining('0 on 1 of 2 instances'),
      expect.stringContaining('2 runs of ga-atc cost more than 0'),
      expect.stringContaining('(1 instance), the mean of ratios is 0.900 ± 0.000 for ga-atc and 0.500'),
    ])
  })

  it('leave out an instance until all its runs are there', () => {
    const study = withCosts({ 3: { atch: [100], 'ga-atc': [90, 90], memetic: [50] } })
    expect(overall(study)?.[1]).toBe('0')
    expect(studyToMarkdown(study)).toContain('Stopped after 4 of 135 runs')
  })

  it("put all five methods beside the paper's Table 4, and say why one has no figure", () => {
    const costs = { atch: 200, 'ga-atc': 160, memetic: 150, mip: null, exact: 150 }
    const study = studyWith(FULL, (trial) =>
      trial.case.set === 'small' ? costs[trial.settings.method] : undefined,
    )
    expect(tablesOf(study)[2].rows[0]).toEqual([
      'α = 0.25, β = 0.25, m = 2',
      '200.0',
      '160.0 ± 0.0',
      '150.0 ± 0.0',
      '–',
      '150.0 †',
      '25 / 6',
      '4 / 0',
      '606 / 579 / 579',
    ])
    expect(notesOn(study)[0]).toBe('mip gave no result for α = 0.25, β = 0.25, m = 2: No plan fits.')
  })
})

describe('a study under way', () => {
  it('keeps as many single-worker runs going as there are workers, and drops those that Stop cuts short', async () => {
    const runs: { request: RunRequest; end(ending: string): void }[] = []
    const solve: Solve = (request) => {
      let end!: (ending: string) => void
      const outcome = new Promise<RunOutcome>((resolve) => {
        end = (ending) => resolve({ ending, result: null, error: null } as RunOutcome)
      })
      runs.push({ request, end })
      return { outcome, stop: () => end('stopped') }
    }
    let study = emptyStudy(QUICK)
    const { finished, stop } = runStudy(solve, QUICK, 3, (latest) => (study = latest))
    expect(runs.map(({ request }) => request.settings.workers)).toEqual([1, 1, 1])

    runs[2].end('finished')
    runs[0].end('finished')
    await expect.poll(() => runs.length).toBe(5)
    stop()
    await finished
    expect(runs).toHaveLength(5)
    expect(study.observations.map(({ trial }) => [trial.settings.method, trial.replication])).toEqual([
      ['atch', 1],
      ['ga-atc', 2],
    ])
  })

  it('gives the same costs for the same seed, however many workers it has', async () => {
    const design = { ...QUICK_DESIGN, generations: { 'ga-atc': 3, memetic: 1 } }
    const firstRows = async (workers: number) => {
      const runner = createRunner(spawnInProcess, workers)
      onTestFinished(runner.close)
      let study = emptyStudy(QUICK)
      const batch = runStudy(runner.solve, { ...QUICK, design }, workers, (latest) => {
        study = latest
        if (
          tablesOf(study)[1]
            .rows.slice(0, 2)
            .every(([, instances]) => instances !== '0')
        )
          batch.stop()
      })
      await batch.finished
      const { data } = Papa.parse<Record<string, string>>(studyToCsv(study), { header: true })
      return data.slice(0, 10).map(({ seconds, ...row }) => row)
    }
    const alone = await firstRows(1)
    expect(alone[9]).toMatchObject({ method: 'memetic', replication: '2', beta: '0.5', status: 'feasible' })
    expect(await firstRows(3)).toEqual(alone)
  })
})
