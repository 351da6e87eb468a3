import { mappingToJson, parseMapping } from '@shared/import/mapping/mapping'
import { describe, expect, it } from 'vitest'
import { readJobList } from '@shared/import/read-job-list'
import { parseInstance } from '@shared/model/instance-json'
import { atchPlan } from '@shared/solvers/atch/atch'
import { essenceOf, fixture } from './support'

describe.each(['job-lists', 'job-lists/awkward'])('the samples in %s', (folder) => {
  const sample = (name) => fixture(`${folder}/${name}`)
  const cases = JSON.parse(sample('cases.json').toString())

  function read({ file, args }, mapping?) {
    const value = (flag) => (args.includes(flag) ? args[args.indexOf(flag) + 1] : undefined)
    const machines = value('--machines') && Number(value('--machines'))
    const options = { start: value('--start'), now: value('--now'), sheet: value('--sheet'), machines }
    return readJobList(sample(file), file, { ...options, mapping })
  }

  it.each(cases.filter((entry) => entry.expected))('$file: $what', (entry) => {
    const { instance, mapping } = read(entry)
    // The samples leave out the moment that --now gives.
    const expected = parseInstance({ now: instance.now, ...JSON.parse(sample(entry.expected).toString()) })
    expect(essenceOf(instance)).toEqual(essenceOf(expected))
    expect(read(entry, parseMapping(mappingToJson(mapping))).instance).toEqual(instance)
  })

  it.each(cases.filter((entry) => entry.refusedNaming))('$file is refused: $what', (entry) => {
    for (const name of entry.refusedNaming) expect(() => read(entry)).toThrow(name)
  })

  it.each(cases.filter((entry) => entry.plannedEnds))('$file is planned: $what', (entry) => {
    const ends = atchPlan(read(entry).instance).plan.map(({ job, end }) => [job, end])
    expect(Object.fromEntries(ends)).toEqual(entry.plannedEnds)
  })
})
