import { expect, test } from 'vitest'
import { Term, type Limits } from '@shared/solvers/memetic/term'

const CONVERGING: Limits = { work: 1000, deadline: Infinity, isPaced: false, converges: true }

/** Runs generations of 10 work each until the term is over. */
function runOut(limits: Limits, costAt: (work: number) => number): Term {
  const term = new Term(limits, { elapsed: () => 0 })
  for (term.note(costAt(0)); !term.isOver; term.note(costAt(term.work))) {
    term.work += 10
    term.generation++
  }
  return term
}

test('a stage has converged a while after its last gain worth having', () => {
  const term = runOut(CONVERGING, (work) => Math.max(100, 1000 - work) - work * 1e-6)
  expect([term.work, term.hasConverged]).toEqual([1200, true])
})

test('a stage that keeps gaining ends too, and does not claim to have converged', () => {
  const term = runOut(CONVERGING, (work) => 1e4 - work)
  expect([term.work, term.hasConverged]).toEqual([3000, false])
})

test('a stall counts generations since any gain', () => {
  const term = runOut({ ...CONVERGING, converges: false, stall: 4 }, (work) => Math.max(70, 100 - work))
  expect(term.generation).toBe(7)
})

test('the work that is left follows the measured pace', () => {
  let now = 0
  const term = new Term(
    { work: Infinity, deadline: 5, isPaced: true, converges: false },
    { elapsed: () => now },
  )
  now = 1
  expect(term.allWork(200)).toBe(1000)
})

test('the slow beginning of a new worker does not count toward its pace', () => {
  let now = 0
  const term = new Term(
    { work: Infinity, deadline: 5, isPaced: true, converges: false },
    { elapsed: () => now },
  )
  const allWork = (seconds: number, work: number) => ((now = seconds), term.allWork(work))
  expect(allWork(0.01, 10)).toBeGreaterThan(1e6)
  allWork(1, 100)
  expect(allWork(3, 2100)).toBe(4100)
})
