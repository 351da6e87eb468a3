import { solveAtch } from './atch/atch'
import { solveBound } from './bound/bound'
import { solveExact } from './exact/exact'
import { solveGaAtc } from './ga-atc/ga-atc'
import { solveMemetic } from './memetic/memetic'
import { solveMip } from './mip/mip'
import type { Solver, Task } from './solver'

export const SOLVERS: Record<Task['solver'], Solver> = {
  atch: solveAtch,
  'ga-atc': solveGaAtc,
  memetic: solveMemetic,
  bound: solveBound,
  mip: solveMip,
  exact: solveExact,
}
