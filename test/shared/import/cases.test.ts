import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { readJobList } from '@shared/import/read-job-list'
import { parseInstance } from '@shared/model/instance-json'

const fixture = (name) => readFileSync(new URL(`../../fixtures/job-lists/${name}`, import.meta.url))
const cases = JSON.parse(fixture('cases.json').toString())

function read({ file, args: [flag, value] }) {
  const options = { '--start': { start: value }, '--machines': { machines: Number(value) } }[flag]
  return readJobList(fixture(file), file, options)
}

describe('the sample job lists', () => {
  it.each(cases.filter((sample) => sample.expected))('$file: $what', (sample) => {
    const { instance } = read(sample)
    const plain = {
      ...instance,
      calendar: undefined,
      jobs: instance.jobs.map((job) => ({ ...job, extra: undefined })),
    }
    expect(plain).toEqual(parseInstance(JSON.parse(fixture(sample.expected).toString())))
  })

  it.each(cases.filter((sample) => sample.refusedNaming))('$file is refused: $what', (sample) => {
    for (const name of sample.refusedNaming) expect(() => read(sample)).toThrow(name)
  })
})
