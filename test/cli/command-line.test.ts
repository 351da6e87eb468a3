import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { instanceToJson } from '@shared/model/instance-json'
import { createProject } from '@shared/project/project'
import { projectToJson } from '@shared/project/project-file'
import { atchPlan } from '@shared/solvers/atch/atch'
import { version } from '../../package.json'
import { settingsFrom } from '../../src/cli/solver-options'
import { loadmax } from '../support/loadmax'
import { temporaryFolder } from '../support/temporary-folder'

/** One job fits a trip, so B goes first and A ends 40 minutes late. */
const SHOP = {
  periodLength: 60,
  loadMax: 1,
  machines: [{ id: 'Drill' }],
  jobs: [
    { id: 'A', weight: 1, release: 0, due: 50, times: [30] },
    { id: 'B', weight: 5, release: 0, due: 20, times: [20] },
  ],
}

function shopFile(changes = {}) {
  const path = join(temporaryFolder(), 'shop.json')
  writeFileSync(path, instanceToJson({ ...SHOP, ...changes }))
  return path
}

describe('solve', () => {
  it('prints only the result with --json, and writes the same to --out', async () => {
    const path = join(temporaryFolder(), 'plan.JSON')
    const { status, out } = await loadmax('solve', shopFile(), '--method', 'atch', '--json', '--out', path)
    expect(status).toBe(0)
    expect(JSON.parse(out)).toMatchObject({
      format: 'loadmax-result',
      method: 'atch',
      totalWeightedTardiness: 40,
    })
    expect(readFileSync(path, 'utf8')).toBe(out)
  })

  it('prints the plan in dates where there is a calendar', async () => {
    const { out } = await loadmax(
      'solve',
      shopFile({ calendar: { start: '2027-03-26 06:00' } }),
      '--method=atch',
    )
    expect(out).toMatch(/Drill +A +2 +2027-03-26 07:00 +2027-03-26 07:30 +2027-03-26 06:50 +40 min\n/)
    expect(out).toMatch(/Total weighted tardiness +40\n/)
  })

  it("writes the paper's model to an .lp file", async () => {
    const path = join(temporaryFolder(), 'model.lp')
    expect(await loadmax('solve', shopFile(), '--out', path)).toMatchObject({ status: 0, out: '' })
    expect(readFileSync(path, 'utf8')).toMatch(/^Minimize$/im)
  })

  it('exits with 2 when the method refuses the instance', async () => {
    const file = shopFile({ machines: [{ id: 'Drill', downtime: [{ from: 5, to: 9 }] }] })
    const { status, out, err } = await loadmax('solve', file, '--method', 'mip', '--json')
    expect({ status, out }).toEqual({ status: 2, out: '' })
    expect(err).toContain('downtime')
  })

  it('plans for the objective, within the tolerance', async () => {
    const solve = async (...more) =>
      JSON.parse(
        (await loadmax('solve', shopFile(), '--json', '--generations=3', '--workers=1', ...more)).out,
      )
    expect(await solve('--objective', 'finish,late-jobs', '--tolerance', '2.5%')).toMatchObject({
      objective: ['finish', 'late-jobs'],
      tolerance: 0.025,
      measures: { finish: 80, lateJobs: 1 },
    })
  })

  it('counts moves against an earlier result, whatever the scale of its times', async () => {
    const earlier = join(temporaryFolder(), 'monday.json')
    const plan = ['A', 'B'].map((job, at) => ({ job, machine: 'Drill', start: 5000 + at, end: 5001 + at }))
    writeFileSync(earlier, JSON.stringify({ format: 'loadmax-result', version: 1, plan }))
    const { out } = await loadmax('solve', shopFile(), '--from', earlier, '--method=atch', '--json')
    expect(JSON.parse(out)).toMatchObject({
      objective: ['weighted-tardiness', 'moved-jobs', 'changeover-time', 'finish'],
      tolerance: 0.05,
      measures: { weightedTardiness: 40, movedJobs: 1 },
    })
  })

  it('plans a project for its own objective, and replans from its plan at a later now', async () => {
    const path = join(temporaryFolder(), 'week.loadmax')
    const project = createProject('Week', SHOP)
    const plan = atchPlan(SHOP).plan
    const desk = { ...project.desk, planned: { plan, data: project.desk.data } }
    writeFileSync(path, projectToJson({ ...project, desk, aim: { ...project.aim, first: 'finish' } }))
    const { out, err } = await loadmax('solve', path, '--from', path, '--now=10', '--method=atch', '--json')
    const result = JSON.parse(out)
    expect(result.objective.slice(0, 2)).toEqual(['finish', 'moved-jobs'])
    expect(result.plan.map(({ start }) => start)).toEqual([0, 60])
    expect(err).toMatch(/Under way: 1 job/)
  })

  it("replans today's list in the shop of the earlier project", async () => {
    const [path, list] = ['week.loadmax', 'today.csv'].map((name) => join(temporaryFolder(), name))
    const shop = { ...SHOP, calendar: { start: '2027-03-22 06:00' } }
    const project = createProject('Week', shop)
    const planned = { plan: atchPlan(shop).plan, data: project.desk.data }
    writeFileSync(path, projectToJson({ ...project, desk: { ...project.desk, planned } }))
    writeFileSync(list, 'Job,Due,Drill (min)\nA,2027-03-22 07:00,30\nB,2027-03-22 06:20,20')
    const { out } = await loadmax(
      'solve',
      list,
      '--from',
      path,
      '--now=2027-03-22 06:10',
      '--method=atch',
      '--json',
    )
    expect(JSON.parse(out).plan).toMatchObject([
      { job: 'B', start: 0, end: 20 },
      { job: 'A', start: 60, period: 2 },
    ])
  })

  it('plans again what a file leaves open, unless told that the day went to plan', async () => {
    const earlier = join(temporaryFolder(), 'monday.json')
    await loadmax('solve', shopFile(), '--method=atch', '--out', earlier)
    const replan = async (...more: string[]) => {
      const { out, err } = await loadmax(
        'solve',
        shopFile(),
        '--from',
        earlier,
        '--now=10',
        '--method=atch',
        '--json',
        ...more,
      )
      return { starts: JSON.parse(out).plan.map(({ start }) => start), err }
    }
    expect(await replan()).toEqual({
      starts: [60, 120],
      err: expect.stringMatching(/again: B[^]*--as-planned/),
    })
    expect(await replan('--as-planned')).toEqual({
      starts: [0, 60],
      err: expect.stringMatching(/as planned: B/),
    })
  })

  it('hands each option to its place in the settings', () => {
    expect(settingsFrom({ timeLimit: 2, bound: true, population: 8, k: 1.5 })).toMatchObject({
      timeLimit: 2,
      bound: true,
      gaAtc: { population: 8, k: 1.5 },
    })
  })
})

it('converts a file, with the overrides', async () => {
  const { out } = await loadmax('convert', shopFile(), '--period', '90', '--load-max', '4')
  expect(JSON.parse(out)).toEqual({
    format: 'loadmax-instance',
    version: 1,
    ...SHOP,
    periodLength: 90,
    loadMax: 4,
  })
})

it('reads the jobs of a project', async () => {
  const path = join(temporaryFolder(), 'week.loadmax')
  writeFileSync(path, projectToJson(createProject('Week', SHOP)))
  expect(JSON.parse((await loadmax('convert', path)).out)).toMatchObject(SHOP)
})

it('has help and a version', async () => {
  expect(await loadmax('--version')).toEqual({ status: 0, out: `${version}\n`, err: '' })
  expect((await loadmax('--help')).out).toMatch(/solve.*convert.*generate.*study.*open/s)
  expect((await loadmax('solve', '--help')).out).toContain('--time-limit <SECONDS>')
})

it.each([
  ['', 'Usage: loadmax'],
  ['slove FILE', 'Did you mean solve?'],
  ['constructor', 'unknown command'],
  ['solve', 'FILE'],
  ['solve FILE FILE', 'cannot be read together with other files'],
  ['solve FILE --timelimit 1', 'Did you mean --time-limit?'],
  ['solve FILE --time-limit 0', 'a number above 0'],
  ['solve FILE --time-limit 1,5', 'a number above 0'],
  ['solve FILE --seed=', 'a whole number from 0'],
  ['solve FILE --workers 1.5', 'a whole number from 1 to 64'],
  ['solve FILE --method best', 'atch, ga-atc, memetic, mip, exact'],
  [
    'solve FILE --objective finish,speed',
    'no measure "speed". The measures are weighted-tardiness, late-jobs',
  ],
  ['solve FILE --objective moved-jobs', 'needs an earlier plan to compare with. The measures are'],
  ['solve FILE --tolerance -1', 'a percentage from 0'],
  ['solve FILE --from FILE', 'neither a result'],
  ['solve FILE --as-planned', 'needs the earlier plan in --from'],
  ['solve FILE --start 2027-02-30', '2027-03-26 06:00'],
  ['solve FILE --out plan.pdf', 'must end in .xlsx, .csv, .json'],
  ['solve FILE --out no/such/plan.csv', 'its folder does not exist'],
  ['solve FILE --out FILE', 'would overwrite the file that is read'],
  ['solve FILE --mapping FILE', 'not a mapping file'],
  ['convert missing.csv', 'Cannot read missing.csv: there is no such file.'],
  ['convert test', 'it is a folder'],
])('refuses "loadmax %s" with status 2 and the reason', async (line, reason) => {
  const file = shopFile()
  const words = line.split(' ').filter(Boolean)
  const { status, out, err } = await loadmax(...words.map((word) => (word === 'FILE' ? file : word)))
  expect({ status, out }).toEqual({ status: 2, out: '' })
  expect(err).toContain(reason)
  expect(err).not.toMatch(/^\s+at /m)
})
