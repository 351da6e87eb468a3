import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { evaluatePlan } from '@shared/model/evaluate'
import { InputError } from '@shared/model/input-error'
import { DEFAULT_AIM, objectiveOf } from '@shared/project/aim'
import { parsePreferences } from '@shared/project/preferences'
import { createProject, withRunSoFar } from '@shared/project/project'
import { isProjectFile, parseProject, projectToJson } from '@shared/project/project-file'
import { atchPlan } from '@shared/solvers/atch/atch'
import { settingsSchema } from '@shared/solvers/settings'
import { instanceArbitrary } from '../../support/instances'

const sample = (name: string) => readFileSync(new URL(name, import.meta.url), 'utf8')
const PROJECT = sample('version-1.loadmax')

describe('a project file', () => {
  it('of version 1 opens with its rules, mapping, plan and run', () => {
    const { mapping, desk, runs } = parseProject(PROJECT)
    expect(desk.data.instance.calendar?.holidays).toEqual(['2027-03-26'])
    expect(mapping).toEqual({ dateOrder: 'dmy' })
    expect(runs).toMatchObject([{ id: 1, settings: { seed: 7 }, history: [{ best: 60 }] }])
    expect(desk.planned?.plan).toBe(runs[0].result.plan)
    expect(evaluatePlan(desk.data.instance, runs[0].result.plan)).toMatchObject({
      measures: runs[0].result.measures,
      cost: 60,
      faults: [],
    })
  })

  it('of version 1 opens with its started jobs as progress, and its plan as it was', () => {
    const text = sample('version-1-replanned.loadmax')
    const { desk, runs, aim } = parseProject(text)
    expect(desk.data.instance.jobs.map(({ progress, pin }) => progress ?? pin)).toEqual([
      { machine: 'M1', start: 0, end: 90 },
      { machine: 'M2', start: 0, end: 90 },
      { machine: 'M1', start: 90, remaining: 20 },
      { machine: 'M2', start: 120, remaining: 60 },
      undefined,
      undefined,
      undefined,
      { machine: 'M2', start: 600 },
    ])
    expect(desk.data.instance.jobs.filter(({ progress, pin }) => progress && pin)).toEqual([])
    const timesOf = (plan) => plan.map(({ job, machine, start, end }) => [job, machine, start, end])
    expect(timesOf(desk.planned!.plan)).toEqual(timesOf(JSON.parse(text).runs[1].result.plan))
    expect(evaluatePlan(desk.data.instance, desk.planned!.plan)).toMatchObject({ faults: [], cost: 720 })
    expect(aim).toEqual(DEFAULT_AIM)
    expect(runs.map(({ result }) => result.measures.changeoverTime)).toEqual([NaN, 0])
  })

  it('of version 1 is the same project once saved anew', () => {
    const project = parseProject(sample('version-1-replanned.loadmax'))
    expect(parseProject(projectToJson(project))).toEqual(project)
  })

  it('of version 2 opens with its aim, display, named run and valid plan', () => {
    const { aim, display, desk, runs } = parseProject(sample('version-2.loadmax'))
    expect(aim).toEqual({ first: 'late-jobs', tieBreaks: ['finish'], tolerance: 0.1, calmTolerance: 0.02 })
    expect(display).toEqual({
      columns: ['Customer'],
      colour: 'family',
      tables: { jobs: { widths: { id: 90 } } },
    })
    expect(runs[1]).toMatchObject({ name: 'After the overrun', reason: 'time', wasImproving: true })
    const { faults, measures } = evaluatePlan(desk.data.instance, desk.planned!.plan)
    expect([faults, measures]).toEqual([[], runs[1].result.measures])
  })

  it('reads back as it was saved, whether its plan is current, adjusted or stale', () => {
    const property = fc.property(
      instanceArbitrary(),
      fc.boolean(),
      fc.boolean(),
      (instance, adjusted, stale) => {
        const { plan } = atchPlan(instance)
        const { cost, measures } = evaluatePlan(instance, plan)
        const empty = createProject('=1+1 <b>', instance)
        const order = {
          data: empty.desk.data,
          settings: settingsSchema.parse({}),
          objective: objectiveOf(empty.aim, instance),
          continued: false,
          isReplan: false,
        }
        const progress = {
          plan,
          cost,
          measures,
          seconds: 1,
          fraction: 1,
          generation: 0,
          phase: null,
          lowerBound: null,
          atchCost: cost,
          history: [],
        }
        const project = withRunSoFar(empty, order, progress, 'stopped')
        if (adjusted) project.desk.planned!.plan = plan.toReversed()
        if (stale) project.desk.data = { instance: { ...instance, name: 'Edited' }, revision: 2 }
        expect(parseProject(projectToJson(project))).toEqual(project)
      },
    )
    fc.assert(property, { seed: 1, numRuns: 60 })
  })

  it.each([
    ['cut short', PROJECT.slice(0, 500), 'This project is damaged: it is cut short'],
    ['empty', '', 'This project is damaged'],
    ['of another program', '{"format":"other","version":1}', 'This is not a Loadmax project.'],
    ['newer', PROJECT.replace('"version":1', '"version":3'), 'version 3, from a newer Loadmax'],
    ['misshapen', PROJECT.replace('"weight":3', '"weight":"x"'), 'damaged: data.instance.jobs[1].weight'],
    ['senseless', PROJECT.replace('"weight":3', '"weight":-3'), 'damaged: Job 0002: its weight is -3'],
    ['without its run', PROJECT.replace('"plan":1', '"plan":9'), 'the run that holds its plan is missing'],
  ])('that is %s is refused with the cause', (_, text, message) => {
    expect(() => parseProject(text)).toThrow(InputError)
    expect(() => parseProject(text)).toThrow(message)
  })

  it('is known by its content or its name', () => {
    const bytes = (text: string) => new TextEncoder().encode(text)
    expect(isProjectFile('renamed.json', bytes(PROJECT))).toBe(true)
    expect(isProjectFile('Week.LOADMAX', bytes(''))).toBe(true)
    expect(isProjectFile('jobs.json', bytes('{"format":"loadmax-instance"}'))).toBe(false)
  })
})

it('reads preferences of version 1, and refuses newer ones', () => {
  const text = sample('preferences-1.json')
  expect(parsePreferences(text)).toMatchObject({
    theme: 'dark',
    settings: { method: 'exact', timeLimit: 30 },
  })
  expect(() => parsePreferences(JSON.stringify({ ...JSON.parse(text), version: 2 }))).toThrow('newer Loadmax')
})
