import type { SolverContext, Task } from './solver'

/** The paper's methods know only weighted tardiness. They say so where the objective asks for more than ties. */
export function noteUnservedMeasures({ solver, objective }: Task, context: SolverContext): void {
  const unserved = objective.measures.filter((name, place) =>
    place === 0 ? name !== 'weighted-tardiness' : name === 'moved-jobs',
  )
  if (unserved.length === 0) return
  context.report({
    type: 'notice',
    text: `The method ${solver} plans for weighted-tardiness alone, not for ${unserved.join(' or ')}. Use memetic for that.`,
  })
}
