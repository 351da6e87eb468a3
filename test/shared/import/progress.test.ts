import { describe, expect, it } from 'vitest'
import { instanceToJson } from '@shared/model/instance-json'
import { answered, problems, read, START } from './support'

const NOW = { now: 240 }
const progressOf = (file, options = NOW) => read(file, options).instance.jobs.map(({ progress }) => progress)

describe('progress', () => {
  it.each([
    ['Qty,Status,Actual start,Quantity done', '10,In progress,30,6'],
    ['Qty,Started at,Remaining qty', '10,30,4'],
    ['Status,Actual start,% complete', 'REL PCNF,30,60'],
    ['Status,Ist-Start,Fortschritt', 'läuft,30,60%'],
    ['Actual start,Time left (min)', '30,40'],
    ['Actual start,Good qty,Open qty', '30,6,4'],
  ])('of a job under way is read from %j', (headers, cells) => {
    expect(progressOf(`Job,Due,M1,${headers}\nA,600,100,${cells}`)).toEqual([
      { machine: 'M1', start: 30, remaining: 40 },
    ])
  })

  it('does not count the setup in what is left', () => {
    expect(progressOf('Job,M1,Setup,Qty,Qty done,Actual start\nA,100,20,10,5,0')[0]!.remaining).toBe(50)
  })

  it('is estimated where the list is silent, and reported as it is stated', () => {
    const { instance, reported, notices } = read(
      'Job,Machine,Time,Status\nA,M1,100,Done\nB,M2,50,Running\nC,M1,9,Open\nD,M1,9,Cancelled',
      NOW,
    )
    expect(instance.jobs.map(({ progress }) => progress)).toEqual([
      { machine: 'M1', start: 0, end: 100 },
      { machine: 'M2', start: 240, remaining: 50 },
      undefined,
    ])
    expect(reported).toEqual({ A: { state: 'finished' }, B: { state: 'running' }, C: { state: 'open' } })
    expect(notices.join()).toMatch(/Left out by their status: D.*A, B is estimated/)
  })

  it('is read for each step', () => {
    const list =
      'Order,Op,Machine,Time,Actual start,Actual end\nA,1,Saw,10,0,15\nA,2,Mill,300,20,\nA,3,Saw,5,,'
    expect(progressOf(list)).toEqual([
      { machine: 'Saw', start: 0, end: 15 },
      { machine: 'Mill', start: 20, remaining: 80 },
      undefined,
    ])
  })

  it('shortens a job that is partly made and not running', () => {
    expect(read('Job,Due,Qty,Qty done,M1\nA,9,10,4,100').instance.jobs[0].times).toEqual([60])
  })

  it('needs no moment while every job is open', () => {
    expect(read('Job,Due,Status,M1\nA,9,Released,5\nB,9,Zorgle,5').instance.jobs[1].extra).toEqual({
      Status: 'Zorgle',
    })
  })

  it('asks for the moment, or is left out', () => {
    const list = 'Job,Due,Status,M1\nA,9,Done,5'
    expect(problems(list)).toEqual([expect.stringMatching(/"Status".*--now/)])
    expect(answered(list, ['afresh']).jobs[0].progress).toBeUndefined()
  })

  it('asks what an unknown status means', () => {
    expect(answered('Job,Due,Status,M1\nA,9,Valmis,5', ['Finished'], NOW).jobs[0].progress).toMatchObject({
      end: 5,
    })
  })

  it.each([
    ['Actual start,Actual end', '50,40', /before the actual start/],
    ['Actual start,Actual end', '50,400', /holds "400": that lies after now/],
    ['Actual start,Actual machine', '50,M9', /"M9".*no such machine/],
    ['Actual start', '50', /on which machine/],
  ])('is refused for %j with %j', (headers, cells, expected) => {
    expect(problems(`Job,M1,M2,${headers}\nA,5,6,${cells}`, NOW)[0]).toMatch(expected)
  })
})

describe('now', () => {
  const list = 'Job,Due,M1\nA,2027-03-27,5'
  it('is a date or minutes, for a list and for an instance', () => {
    const instance = instanceToJson(read(list, START).instance)
    for (const file of [list, instance])
      for (const now of ['2027-03-26 10:00', '240'])
        expect(read(file, { ...START, now }).instance.now).toBe(240)
  })

  it('cannot lie before the start', () => {
    expect(problems(list, { ...START, now: '2027-03-25 10:00' })).toEqual([
      expect.stringContaining("before the plan's start"),
    ])
  })
})
