import { expect, it } from 'vitest'
import { describeGain, describeProof } from '../../../src/renderer/solve/run-words'

it('claims no more than the bound proves', () => {
  expect(describeProof(200, null)).toBeNull()
  expect(describeProof(200, 0)).toBeNull()
  expect(describeProof(200, 199)).toBe('No plan can save more than 0.5% of this cost.')
  expect(describeProof(200, 199.999)).not.toMatch('optimal')
  expect(describeProof(200, 200)).toMatch('Proven optimal')
  expect(describeProof(0, null)).toMatch('Proven optimal')
})

it('says when a plan is worse than ATCH', () => {
  expect(describeGain(75, 100)).toBe('25% below ATCH')
  expect(describeGain(110, 100)).toBe('10% above ATCH')
  expect(describeGain(0, 0)).toBe('The same as ATCH')
})
