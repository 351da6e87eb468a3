/** How much work a search may do in all, given what it has done. It scales its efforts to that. */
export type Budget = (workDone: number) => number

/** Stands in for the pace until it has been measured, and wherever the clock must have no say. */
export const USUAL_WORK_PER_SECOND = 3e6
