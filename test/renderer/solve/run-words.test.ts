import { expect, it } from 'vitest'
import { describeGain, describeProof } from '../../../src/renderer/solve/run-words'

it('claims no more than the bound proves', () => {
  expect(describeProof('weighted-tardiness', 200, null)).toBeNull()
  expect(describeProof('weighted-tardiness', 200, 12)).toBeNull()
  expect(describeProof('weighted-tardiness', 200, 199)).toBe('No plan is more than 0.5% better')
  expect(describeProof('weighted-tardiness', 200, 199.999)).not.toMatch('optimal')
  expect(describeProof('weighted-tardiness', 200, 200)).toMatch('Proven optimal')
  expect(describeProof('weighted-tardiness', 0, null)).toMatch('Proven optimal')
})

it('says when a plan is worse than ATCH', () => {
  expect(describeGain(75, 100)).toBe('25% better than ATCH')
  expect(describeGain(110, 100)).toBe('10% worse than ATCH')
  expect(describeGain(0, 0)).toBe('The same as ATCH')
})
