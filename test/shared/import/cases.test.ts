import { describe, expect, it } from 'vitest'
import { readJobList } from '@shared/import/read-job-list'
import { parseInstance } from '@shared/model/instance-json'
import { fixture } from './support'

const sample = (name) => fixture(`job-lists/${name}`)
const cases = JSON.parse(sample('cases.json').toString())

function read({ file, args: [flag, value] }) {
  const options = { '--start': { start: value }, '--machines': { machines: Number(value) } }[flag]
  return readJobList(sample(file), file, options)
}

describe('the sample job lists', () => {
  it.each(cases.filter((entry) => entry.expected))('$file: $what', (entry) => {
    const { instance } = read(entry)
    const plain = {
      ...instance,
      calendar: undefined,
      jobs: instance.jobs.map((job) => ({ ...job, extra: undefined })),
    }
    expect(plain).toEqual(parseInstance(JSON.parse(sample(entry.expected).toString())))
  })

  it.each(cases.filter((entry) => entry.refusedNaming))('$file is refused: $what', (entry) => {
    for (const name of entry.refusedNaming) expect(() => read(entry)).toThrow(name)
  })
})
