// The figures of Habla, Mönch, Pfund and Fowler, "A Decomposition Heuristic for Planning and
// Scheduling of Jobs on Unrelated Parallel Machines".

export interface Factors {
  machines: number
  alpha: number
  beta: number
}

/** The instances at some levels of the factors, with the paper's ratio of GA-ATC's cost to ATCH's. */
export interface Group {
  levels: Partial<Factors>
  paper: number
}

export const MACHINE_LEVELS = [3, 4, 5]
export const SPREAD_LEVELS = [0.25, 0.5, 0.75]

export const TABLE_2: Group[] = [
  { levels: { machines: 3 }, paper: 0.96 },
  { levels: { machines: 4 }, paper: 0.94 },
  { levels: { machines: 5 }, paper: 0.92 },
  { levels: { alpha: 0.25 }, paper: 0.96 },
  { levels: { alpha: 0.5 }, paper: 0.96 },
  { levels: { alpha: 0.75 }, paper: 0.9 },
  { levels: { beta: 0.25 }, paper: 0.97 },
  { levels: { beta: 0.5 }, paper: 0.89 },
  { levels: { beta: 0.75 }, paper: 0.96 },
  { levels: {}, paper: 0.94 },
]

export const TABLE_3: Group[] = [
  { levels: { alpha: 0.25, beta: 0.25 }, paper: 0.98 },
  { levels: { alpha: 0.25, beta: 0.5 }, paper: 0.97 },
  { levels: { alpha: 0.25, beta: 0.75 }, paper: 0.92 },
  { levels: { alpha: 0.5, beta: 0.25 }, paper: 0.98 },
  { levels: { alpha: 0.5, beta: 0.5 }, paper: 0.94 },
  { levels: { alpha: 0.5, beta: 0.75 }, paper: 0.97 },
  { levels: { alpha: 0.75, beta: 0.25 }, paper: 0.94 },
  { levels: { alpha: 0.75, beta: 0.5 }, paper: 0.75 },
  { levels: { alpha: 0.75, beta: 0.75 }, paper: 1 },
]

export const TABLE_4_JOBS = 24

/** The costs of ATCH, GA-ATC and the MIP after two hours, and the MIP's gain over the first two in percent. */
export const TABLE_4: (Factors & { costs: number[]; gains: number[] })[] = [
  { alpha: 0.25, beta: 0.25, machines: 2, costs: [606, 579, 579], gains: [4, 0] },
  { alpha: 0.25, beta: 0.25, machines: 3, costs: [933, 895, 898], gains: [4, 0] },
  { alpha: 0.25, beta: 0.5, machines: 2, costs: [314, 280, 280], gains: [11, 0] },
  { alpha: 0.25, beta: 0.5, machines: 3, costs: [179, 151, 148], gains: [17, 2] },
  { alpha: 0.5, beta: 0.25, machines: 2, costs: [146, 140, 139], gains: [4, 0] },
  { alpha: 0.5, beta: 0.25, machines: 3, costs: [219, 204, 204], gains: [7, 0] },
  { alpha: 0.5, beta: 0.5, machines: 2, costs: [84, 78, 78], gains: [7, 0] },
  { alpha: 0.5, beta: 0.5, machines: 3, costs: [58, 51, 52], gains: [10, 0] },
]

export function isAt(levels: Partial<Factors>, factors: Factors): boolean {
  const { machines = factors.machines, alpha = factors.alpha, beta = factors.beta } = levels
  return machines === factors.machines && alpha === factors.alpha && beta === factors.beta
}

/** `α = 0.25, β = 0.50` */
export function labelOf({ machines, alpha, beta }: Partial<Factors>): string {
  const parts = [
    alpha && `α = ${alpha.toFixed(2)}`,
    beta && `β = ${beta.toFixed(2)}`,
    machines && `m = ${machines}`,
  ]
  return parts.filter(Boolean).join(', ') || 'Overall'
}
